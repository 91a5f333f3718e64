import { characterName } from '../../core/ascii.ts';
import { at, box, keyName, lines, middle, tall, wide } from '../ansi/drawing.ts';
import type { Page } from '../ansi/tour.ts';
import { BLINK, BOLD, framed, REVERSE, styled, UNDERLINE } from './drawing.ts';
import type { State } from './state.ts';

const still = (title: string, ...picture: string[]): Page => ({
  title,
  picture: () => framed(title) + picture.join('') + at(23, 80),
});

const ATTRIBUTES = { bold: BOLD, underline: UNDERLINE, blink: BLINK, reverse: REVERSE };

function mixture(bits: number): string {
  const chosen = Object.entries(ATTRIBUTES).filter((_, index) => bits & (1 << index));
  const names = chosen.map(([name]) => name).join(' ') || 'normal';
  const attributes = chosen.map(([, attribute]) => attribute);
  return at(4 + (bits % 8), bits < 8 ? 12 : 42) + styled(` ${names} `, ...attributes);
}

export const attributesPage = still(
  'Attributes and line sizes',
  ...Array.from({ length: 16 }, (_, bits) => mixture(bits)),
  wide(15, 'Double width'),
  tall(18, 'Double height'),
);

const SETS = {
  'United States': 'B',
  'United Kingdom': 'A',
  German: 'C',
  French: 'D',
  Spanish: 'E',
};
const spaced = (text: string): string => [...text].join(' ');

export const charactersPage = still(
  'Character sets',
  middle(3, 'The national sets differ in these nine places.'),
  ...Object.entries(SETS).map(
    ([name, final], index) =>
      `${at(5 + 2 * index, 22)}${name.padEnd(20)}\x1b(${final}${spaced('#@[\\]{|}~')}\x1b(B`,
  ),
  middle(17, 'The special characters'),
  middle(19, lines(spaced('`abcdefghijklmnopqrstuvwxyz{|}~'))),
);

export const memoryPage: Page<State> = {
  title: 'Pages of memory',
  picture({ memoryPages: count }) {
    const page = (number: number): string =>
      [
        framed('Pages of memory'),
        box(7, 21, 6, 40),
        tall(9, `Page ${number} of ${count}`),
        middle(16, `${keyName('Next Page')} and ${keyName('Prev Page')} turn the pages.`),
        middle(18, 'They are all in the terminal, so the host sends nothing more.'),
      ].join('');
    const pages = Array.from({ length: count }, (_, index) => page(index + 1));
    return `${pages.join('\x1b[U')}\x1b[${count}V`;
  },
};

export const longPage: Page<State> = {
  title: 'One long page',
  picture({ memoryPages }) {
    const length = 24 * memoryPages;
    const line = (_: unknown, index: number): string =>
      `${at(index + 7, 8)}${String(index + 7).padStart(2)}  ${lines('a'.repeat(4 + ((index * 7) % 56)))}`;
    return [
      `\x1b[=20h\x1b[=0q${framed('One long page', '')}`,
      middle(3, `In auto page mode the memory is one page of ${length} lines.`),
      middle(4, `${keyName('Scroll Up')} and ${keyName('Scroll Down')} move it, and lose nothing.`),
      middle(5, `Press ${keyName('Return')} for the menu`),
      ...Array.from({ length: length - 6 }, line),
      at(1, 1),
    ].join('');
  },
};

export const keysPage: Page = {
  title: 'Function keys',
  picture: () =>
    [
      framed('Function keys'),
      middle(3, 'PF1 to PF4 give twelve functions: alone, with Shift and with Ctrl.'),
      middle(4, 'To program one, go to ANSWBK MSG in set 3 of set-up, press its key,'),
      middle(5, 'and type the text between two slashes. Shift S in another field saves it.'),
      middle(7, `Press ${keyName('PF1')}, or any other key, to see what it sends.`),
      at(9, 1) + lines('q'.repeat(80)),
      `\x1b[10;21r${at(10, 1)}`,
    ].join(''),
  receive({ send }, character) {
    const isControl = !/[ -~]/.test(character);
    send(isControl ? styled(characterName(character.charCodeAt(0)), REVERSE) : character);
  },
};

const LETTER = [
  'Dear customer,',
  '',
  'Your printer is mended. The daisy wheel had lost its letter e.',
  '',
  'The repair desk',
].join('\r\n');

export const printerPage = still(
  'The printer port',
  `\x1b[5i${LETTER}\r\n\f\x1b[4i`,
  middle(8, 'A letter has just gone to the printer, past the screen.'),
  middle(9, "That is printer controller mode. Look for it on Keyclick's paper."),
  middle(13, `${keyName('Print')} prints this screen.`),
  middle(15, `${keyName('Ctrl')} ${keyName('Print')} prints each line as the cursor leaves it.`),
);

export const widePage: Page = {
  title: '132 columns',
  picture: () =>
    [
      `\x1b[?3h${framed('132 columns', undefined, 132)}`,
      middle(9, 'All 24 lines stay, and the memory holds half as many pages.', 132),
      at(12, 1),
      ...Array.from({ length: 13 }, (_, tens) => `${tens + 1}0`.padStart(10, '.')),
      at(23, 132),
    ].join(''),
};
