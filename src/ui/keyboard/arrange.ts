import { strokeForCharacter } from '../../core/key-names.ts';
import type { Box, Key, Keyboard, Lamp } from '../../core/keyboard.ts';

/** A key where it is drawn, which on a narrow display is not where the table has it. */
export interface PlacedKey extends Box {
  key: Key;
  leg?: Box;
}

/** In key units. */
export interface Arrangement {
  keys: PlacedKey[];
  lamps: readonly Lamp[];
  width: number;
  height: number;
}

/** Keys and lamps that move together. */
interface Block extends Box {
  keys: readonly Key[];
  lamps: readonly Lamp[];
}

const GAP = 0.35;
/** Side blocks above the main block are stretched across and made lower, to save height. */
const SIDE_HEIGHT = 0.75;
/** The height of a line printed on the case, and that of a lamp with its name, in key units. */
export const PLATE_LINE_HEIGHT = 0.2;
const LAMP_HEIGHT = 0.5;

function boundsOf(boxes: readonly Box[]): Box {
  const x = Math.min(...boxes.map((box) => box.x));
  const y = Math.min(...boxes.map((box) => box.y));
  const width = Math.max(...boxes.map((box) => box.x + box.width)) - x;
  return { x, y, width, height: Math.max(...boxes.map((box) => box.y + box.height)) - y };
}

function blockOf(keys: readonly Key[], lamps: readonly Lamp[] = []): Block {
  const printedAbove = keys.map(({ x, y, plateLegend }) => {
    const height = (plateLegend?.split('\n').length ?? 0) * PLATE_LINE_HEIGHT;
    return { x, y: y - height, width: 0, height };
  });
  const lampBoxes = lamps.map(({ x, y }) => ({
    x,
    y: y - LAMP_HEIGHT / 2,
    width: 0,
    height: LAMP_HEIGHT,
  }));
  return { keys, lamps, ...boundsOf([...keys, ...printedAbove, ...lampBoxes]) };
}

/** Moves a block so that its corner is at (`x`, `y`), and stretches it. */
function place(block: Block, x: number, y: number, across = 1, down = 1): Arrangement {
  const at = (point: { x: number; y: number }): { x: number; y: number } => ({
    x: x + (point.x - block.x) * across,
    y: y + (point.y - block.y) * down,
  });
  const move = (box: Box): Box => ({
    ...at(box),
    width: box.width * across,
    height: box.height * down,
  });
  return {
    keys: block.keys.map((key) => ({ key, ...move(key), leg: key.leg && move(key.leg) })),
    lamps: block.lamps.map((lamp) => ({ ...lamp, ...at(lamp) })),
    width: x + block.width * across,
    height: y + block.height * down,
  };
}

/** Every key where the model's table has it. */
export const arrangeFull = ({ keys, lamps }: Keyboard): Arrangement =>
  place(blockOf(keys, lamps), 0, 0);

/**
 * For a narrow display: the main block and the keys straight above it take the full width. The side
 * blocks go in a band on top, or are left out.
 */
export function arrangeNarrow({ keys, lamps = [] }: Keyboard, showSides: boolean): Arrangement {
  const isOver = (box: Box, x: number): boolean => x > box.x && x < box.x + box.width;
  const keysOf = (name: string): Key[] => keys.filter(({ block }) => block === name);
  const main = boundsOf(keysOf('main'));
  const groups = [...new Set(keys.map(({ block }) => block))].map((name) => blockOf(keysOf(name)));
  const isKept = ({ x, width }: Box): boolean => isOver(main, x + width / 2);
  const withLamps = (block: Block): Block =>
    blockOf(
      block.keys,
      lamps.filter(({ x }) => isOver(block, x)),
    );
  const kept = withLamps(blockOf(groups.filter(isKept).flatMap((group) => group.keys)));
  const sides = groups
    .filter((group) => showSides && !isKept(group))
    .map(withLamps)
    .sort((a, b) => a.x - b.x);
  if (sides.length === 0) return place(kept, 0, 0);

  const widthOf = (blocks: Block[]): number => blocks.reduce((sum, { width }) => sum + width, 0);
  const across = (kept.width - GAP * (sides.length - 1)) / widthOf(sides);
  const band = boundsOf(sides);
  const above = sides.map((side, index) => {
    const x =
      side.x < main.x
        ? widthOf(sides.slice(0, index)) * across + index * GAP
        : kept.width - widthOf(sides.slice(index)) * across - (sides.length - 1 - index) * GAP;
    return place(side, x, (side.y - band.y) * SIDE_HEIGHT, across, SIDE_HEIGHT);
  });
  const below = place(kept, 0, band.height * SIDE_HEIGHT + GAP);
  const parts = [...above, below];
  return {
    ...below,
    keys: parts.flatMap((part) => part.keys),
    lamps: parts.flatMap((part) => part.lamps),
  };
}

/** The lamps, and the keys that a device's own keyboard lacks, in rows of about `columns`. */
export function arrangeSpecialKeys(keyboard: Keyboard, columns: number): Arrangement {
  const isTyped = ({ name, block, gives: { plain = '' } = {} }: Key): boolean =>
    block === 'main' && /^[ -~]$/.test(plain) && strokeForCharacter(keyboard, plain)?.key === name;
  const special = keyboard.keys.filter(
    (key) => !isTyped(key) && key === keyboard.keys.find(({ name }) => name === key.name),
  );
  const rows = Math.ceil(special.length / columns);
  const width = Math.ceil(special.length / rows);
  const { lamps: own = [] } = keyboard;
  const top = own.length > 0 ? LAMP_HEIGHT * 1.4 : 0;
  const keys = special.map((key, i) => ({
    key,
    x: i % width,
    y: top + Math.floor(i / width),
    width: 1,
    height: 1,
  }));
  const lamps = own.map(({ name }, i) => ({
    name,
    x: ((i + 0.5) * width) / own.length,
    y: LAMP_HEIGHT,
  }));
  return { keys, lamps, width, height: top + rows };
}

/** A touch this far from every key, in key units, is on the case and presses nothing. */
const MAX_TOUCH_DISTANCE = 0.45;

/** The key under a point, or else the nearest within reach. */
export function keyAt({ keys }: Arrangement, x: number, y: number): PlacedKey | undefined {
  const distanceTo = (box: Box | undefined): number =>
    box
      ? Math.hypot(
          Math.max(box.x - x, 0, x - box.x - box.width),
          Math.max(box.y - y, 0, y - box.y - box.height),
        )
      : Infinity;
  const distances = keys.map((key) => Math.min(distanceTo(key), distanceTo(key.leg)));
  const least = Math.min(...distances);
  return least <= MAX_TOUCH_DISTANCE ? keys[distances.indexOf(least)] : undefined;
}
