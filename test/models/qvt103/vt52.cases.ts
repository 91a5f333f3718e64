import { scenario } from '../../support/scenario.ts';
import { ANSI, at, inEach } from './support.ts';

const vt52 = (name, manual, set) => scenario(name, manual, { emulation: 'vt52', ...set });
const KEYPAD = [...'0123456789', 'minus', 'comma', 'period'].map((name) => `kp-${name}`);
const PF = ['pf1', 'pf2', 'pf3', 'pf4'];

export default [
  inEach(ANSI)('DECANM enters VT52 mode, and ESC < comes back', 'p. 4-51', (s, emulation) =>
    s
      .host('\x1b[?2h\x1b[5n\x1b[?2l\x1bZ\x1b<')
      .expect({ sent: '\x1b[0n\x1b/Z' })
      .key('ctrl+shift+set-up', 'down', 'down')
      .expect({ status: new RegExp(`EM:${emulation.replace('qvt', 'qvt-')}`, 'i') }),
  ),
  vt52('the cursor moves by one, and stops at the edges', 'p. 4-51')
    .host('\x1bA\x1bD\x1bB\x1bB\x1bC\x1bC\x1bC')
    .expect(at(3, 4))
    .host('\x1bA\x1bD')
    .expect(at(2, 3))
    .host('\x1bY7o\x1bB\x1bC')
    .expect(at(24, 80))
    .host('\x1bH')
    .expect(at(1, 1)),
  vt52('an address is the number plus 1F', 'p. 4-52').host('\x1bY!%').expect(at(2, 6)),
  vt52('reverse line feed scrolls at the top', 'p. 4-52')
    .host('\na\x1bI\x1bI')
    .expect({ rows: ['', '', 'a'], ...at(1, 2) }),
  vt52('erasing leaves the cursor', 'p. 4-52')
    .host('abc\r\ndef\r\nghi\x1bY !\x1bK\x1bB\x1bJ')
    .expect({ rows: ['a', 'd'], ...at(2, 2) }),
  vt52('graphics mode has the special characters, not the VT52’s', 'table 4-13')
    .host('\x1bFlqk\x1bGlqk')
    .expect({ rows: ['┌─┐lqk'] }),
  vt52('ANSI sequences are not known', 'p. 4-51')
    .host('\x1b[5n\x1bc\x1b5')
    .expect({ rows: ['5n'], sent: '' }),
  vt52('the keypad in both modes', 'tables 4-14, 4-15')
    .host('\x1b=')
    .key(...KEYPAD, 'enter')
    .expect({ sent: Array.from('pqrstuvwxymlnM', (final) => `\x1b?${final}`).join('') })
    .host('\x1b>')
    .key(...KEYPAD, 'enter')
    .expect({ sent: '0123456789-,.\r' }),
  vt52('the PF and cursor keys', 'table 4-15')
    .key(...PF, 'up', 'down', 'right', 'left')
    .expect({ sent: '\x1bP\x1bQ\x1bR\x1bS\x1bA\x1bB\x1bC\x1bD' }),
  vt52('auto print', 'p. 4-56')
    .host('\x1b^one\r\n\x1b_two\r\n')
    .expect({ printed: 'one\r\n', rows: ['one', 'two'] }),
  vt52('printer controller mode', 'p. 4-56')
    .host('\x1bWa\x1b[4i\x1bH\x1bXb')
    .expect({ printed: 'a\x1b[4i\x1bH', rows: ['b'] }),
  vt52('print cursor line and print screen', 'p. 4-57')
    .host('one\r\ntwo\x1b]')
    .expect({ printed: 'two\r\n', ...at(2, 4) })
    .host('\x1bV')
    .expect({ printed: `one\r\ntwo${'\r\n'.repeat(23)}\f` }),
  vt52('there is no edit mode', 'app. H').key('edit', 'a').expect({ sent: 'a', status: '' }),
].flat();
