import { scenario } from '../../support/scenario.ts';

const vt52 = (name, page) => scenario(name, `p. 4-${page}`, { mode: 'vt52' });
const at = (row, col) => ({ cursor: { row, col } });

export default [
  scenario('DECANM enters VT52 mode, and ESC < leaves it', 'p. 4-34')
    .host('\x1b[?2l\x1bZ\x1b<\x1bZ')
    .expect({ sent: '\x1b/Z\x1b[?1;0c' }),
  vt52('ANSI sequences are not recognized', 34)
    .host('\x1b[2C\x1b7\x1bc\x1b#8')
    .expect({ rows: ['2C8'], sent: '' }),
  scenario('VT52 sequences are not recognized in ANSI mode', 'p. 4-34')
    .host('\x1bY((\x1bA\x1bFq')
    .expect({ rows: ['((q'] }),
  vt52('ESC Y adds octal 37 to the line and the column', 37)
    .host('\x1bY%/')
    .expect(at(6, 16))
    .host('\x1bY7o')
    .expect(at(24, 80))
    .host('\x1bY  ')
    .expect(at(1, 1)),
  vt52('an address off the screen keeps the line and takes the last column', 37)
    .host('\x1bY%%\x1bY~~')
    .expect(at(6, 80)),
  vt52('the cursor moves by one, and stops at each edge', 37)
    .host('\x1bA\x1bD')
    .expect(at(1, 1))
    .host('\x1bB\x1bB\x1bC\x1bC\x1bC\x1bA\x1bD')
    .expect(at(2, 3))
    .host('\x1bY7o\x1bB\x1bC')
    .expect(at(24, 80))
    .host('\x1bH')
    .expect(at(1, 1)),
  vt52('ESC I moves up, and scrolls at the top', 37)
    .host('a\r\nb\x1bI\x1bI')
    .expect({ rows: ['', 'a', 'b'], ...at(1, 2) }),
  vt52('ESC K and ESC J erase from the cursor', 39)
    .host('abc\r\ndef\r\nghi\x1bY !\x1bK')
    .expect({ rows: ['a', 'def', 'ghi'] })
    .host('\x1bY!"\x1bJ')
    .expect({ rows: ['a', 'de'], ...at(2, 3) }),
  scenario('ESC F selects line drawing, and ESC G the set of SET-UP', 'p. 4-37', {
    mode: 'vt52',
    characterSet: 'uk',
  })
    .host('\x1bFlqk\x1bGq#')
    .expect({ rows: ['┌─┐q£'] }),
  scenario('the margins are those of the screen', 'p. 4-37')
    .host('top\x1b[5;9r\x1b[?2l\x1bY7 \n')
    .expect({ rows: [] }),
];
