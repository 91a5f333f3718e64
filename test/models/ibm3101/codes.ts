export const ESC = '\x1b';
export const ETX = '\x03';
export const DLE = '\x10';
export const ENTER_TRANSPARENT = '\x10\x02';
export const EXIT_TRANSPARENT = '\x10\x03';

export const FDX = { turnaround: 'etx' };
export const HDX = { ...FDX, duplex: 'half' };
export const BLOCK = { ...HDX, mode: 'block', nullSuppress: true };

const address = (row, col) => String.fromCharCode(0x1f + row, 0x1f + col);
export const cursorTo = (row, col) => `${ESC}Y${address(row, col)}`;
export const bufferTo = (row, col) => `${ESC}X${address(row, col)}`;
export const field = (attribute, text = '') => `${ESC}3${attribute}${text}`;
export const at = (row, col) => ({ cursor: { row, col } });
export const blanks = (count) => ' '.repeat(count);

/** Read Status, and its reply in block mode with and without a command error. */
export const READ_STATUS = `${ESC}6`;
export const BLOCK_STATUS = { clean: `${ESC}6@0${ETX}`, error: `${ESC}6H0${ETX}` };

/**
 * Two labels, each with an input field of five characters, at (1,7) and (2,7). The second input
 * field holds OLD. The rest of the page is protected, and the cursor is in the first input field.
 */
export const FORM = [
  field('B', 'NAME') + field('@') + cursorTo(1, 12) + field('B'),
  cursorTo(2, 1) + field('B', 'CITY') + field('@', 'OLD') + cursorTo(2, 12) + field('B'),
  cursorTo(1, 7),
].join('');
