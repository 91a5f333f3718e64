import { moveWindow } from './geometry.ts';
import { refusedUnless, type Fault, type Machine } from '../context.ts';
import type { Direction } from './movement.ts';
import { joinPair } from '../commands/parameters.ts';
import type { Layout, Partition } from './viewports.ts';

const STEPS = { up: [-1, 0], down: [1, 0], left: [0, -1], right: [0, 1] } as const;

/** The edge of the page is an error, but Up and Down just do nothing on a page that fits. */
export function stepWindow({ page }: Machine, direction: Direction): Fault {
  const [down, right] = STEPS[direction];
  if (down !== 0 && page.rows === page.viewport.rows) return undefined;
  return refusedUnless(moveWindow(page, page.window.top + down, page.window.left + right));
}

export function setWindowPosition({ page }: Machine, values: readonly number[]): Fault {
  const [top, left] = [joinPair(values[0], values[1]), joinPair(values[2], values[3])];
  return values.length === 4 && moveWindow(page, top, left) ? undefined : 'invalid';
}

export function adoptLayout({ state }: Machine, layout: Layout | undefined): Fault {
  if (!layout) return 'invalid';
  state.layout = layout;
  state.autoSentField = undefined;
  return undefined;
}

const activePartition = ({ state: { layout } }: Machine): Partition =>
  layout.partitions[layout.activePartition];

export function selectPartition(
  { state: { layout } }: Machine,
  role: 'hostPartition' | 'activePartition',
  id: number,
): Fault {
  if (!layout.partitions[id - 1]) return 'invalid';
  layout[role] = id - 1;
  return undefined;
}

export function selectPage(machine: Machine, role: 'hostPage' | 'activePage', id: number): Fault {
  const partition = role === 'hostPage' ? machine.partition : activePartition(machine);
  if (!partition.pages[id - 1]) return 'invalid';
  partition[role] = id - 1;
  return undefined;
}

export function jumpPartition({ state: { layout } }: Machine): void {
  layout.activePartition = (layout.activePartition + 1) % layout.partitions.length;
}

export function jumpPage(machine: Machine): void {
  const partition = activePartition(machine);
  partition.activePage = (partition.activePage + 1) % partition.pages.length;
}
