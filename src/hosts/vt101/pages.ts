import { characterName } from '../../core/ascii.ts';
import { at, box, CLEAR, emphasised, keyName, lines, middle, tall, wide } from '../ansi/drawing.ts';
import type { Page, TourContext } from '../ansi/tour.ts';
import type { State } from './state.ts';

const XON = '\x11';
const XOFF = '\x13';

/** An empty screen with a title and a last line. */
const framed = (title: string, lastRow = 24, width = 80): string =>
  CLEAR + wide(1, title, width) + middle(lastRow, `Press ${keyName('RETURN')} for the menu`, width);

const still = (title: string, ...picture: string[]): Page => ({
  title,
  picture: () => framed(title) + picture.join(''),
});

/** Sends a frame every `intervalMs`, except between the terminal's XOFF and its XON. */
function animated(
  title: string,
  picture: string,
  intervalMs: number,
  frame: (count: number) => string,
): Page<State> {
  function nextFrame({ state, timers, send }: TourContext<State>): void {
    if (!state.isStopped) send(frame(state.frames++));
    timers.start('frame', intervalMs);
  }
  return {
    ...still(title, picture),
    open(context) {
      context.state.frames = 0;
      context.state.isStopped = false;
      nextFrame(context);
    },
    receive({ state }, character) {
      if (character === XOFF || character === XON) state.isStopped = character === XOFF;
    },
    nextFrame,
  };
}

const codes = (first: number, count: number): string =>
  Array.from({ length: count }, (_, i) => String.fromCharCode(first + i)).join(' ');

export const charactersPage = still(
  'Character sets',
  at(4, 9) + emphasised(' United States '),
  ...[32, 64, 96].map((first, i) => at(6 + i, 9) + codes(first, first === 96 ? 31 : 32)),
  at(11, 9) + emphasised(' United Kingdom '),
  `${at(13, 9)}\x1b(A${codes(32, 32)}\x1b(B`,
  at(16, 9) + emphasised(' Special characters and line drawing '),
  at(18, 9) + lines(codes(96, 31)),
);

export const sizesPage = still(
  'Line sizes and the attribute',
  middle(5, 'Single width: eighty characters fit on a line.'),
  wide(7, 'Double width: forty do.'),
  tall(9, 'Double height'),
  box(13, 12, 7, 58),
  `${at(15, 16)}A VT101 has one attribute, which looks ${emphasised('like this')}.`,
  `${at(17, 16)}SET-UP B switch 1-4 makes it underline or reverse.`,
);

const wave = (count: number): string => {
  const indent = Math.round(28 + 26 * Math.sin(count / 3));
  return `\r\n  ${String(count + 1).padStart(5)}  ${' '.repeat(indent)}${lines('`aaaaaa`')}`;
};

export const scrollPage = animated(
  'Smooth scroll in a region',
  [
    middle(3, 'NO SCROLL holds it, and lets it go again.'),
    ...[4, 22].map((row) => at(row, 1) + lines('q'.repeat(80))),
    `\x1b[5;21r\x1b[?4h${at(21, 1)}`,
  ].join(''),
  160,
  wave,
);

export const widePage: Page = {
  title: '132 columns',
  picture: () =>
    [
      `\x1b[?3h${framed('132 columns', 14, 132)}`,
      middle(6, 'A whole line of a line printer fits, but the memory holds only 14 of them.', 132),
      box(4, 1, 7, 132),
      at(8, 2),
      ...Array.from({ length: 13 }, (_, i) => `${i + 1}0`.padStart(i ? 10 : 9, '.')),
    ].join(''),
};

export const lampsPage = animated(
  'Lamps and bell',
  `${middle(8, 'The host lights L1 to L4, on the keyboard.')}\x07`,
  350,
  (count) => {
    const lit = [1, 2, 3, 4, 3, 2][count % 6];
    const names = [1, 2, 3, 4].map((n) => (n === lit ? emphasised(` L${n} `) : ` L${n} `));
    return `\x1b[0;${lit}q${wide(12, names.join('  '))}`;
  },
);

export const keyboardPage: Page = {
  ...still(
    'What the keys send',
    middle(3, 'Press any key. The keypad and the arrows are in application mode.'),
    `\x1b=\x1b[?1h\x1b[5;22r${at(5, 1)}`,
  ),
  receive({ send }, character) {
    const code = character.charCodeAt(0);
    const octal = code.toString(8).padStart(3, '0');
    send(`${characterName(code).padStart(5)} ${octal} `);
  },
};
