import { scenario } from '../../support/scenario.ts';
import { ANSI, inEach, toField } from './support.ts';

const KEYS = ['', 'shift+', 'ctrl+'].flatMap((prefix) =>
  [1, 2, 3, 4].map((n) => `${prefix}pf${n}`),
);
const dcs = (text) => `\x1bP${text}\x1b\\`;
const FIELD = toField(3, 4);
const shows = (text) => ({ status: new RegExp(`ANSWBK MSG: ${text}$`) });

export default [
  scenario('unprogrammed, the twelve send the four PF sequences', 'p. 4-3')
    .key(...KEYS)
    .expect({ sent: '\x1bOP\x1bOQ\x1bOR\x1bOS'.repeat(3) }),
  inEach(ANSI)('DCS programs a function, with two digits for each character', 'p. 4-2', (s) =>
    s.host(dcs('1:39410D')).key('pf1', 'shift+pf1').expect({ sent: '9A\r\x1bOP', rows: [] }),
  ),
  scenario('one string programs all twelve', 'p. 4-2')
    .host(dcs('1:61;02:62;3:63;4:64;05:65;6:66;7:67;8:68;09:69;10:6A;11:6B;12:6C'))
    .key(...KEYS)
    .expect({ sent: 'abcdefghijkl' }),
  scenario('a function holds twenty characters', 'p. 4-2')
    .host(dcs(`1:${'41'.repeat(20)}42`))
    .key('pf1')
    .expect({ sent: 'A'.repeat(20) }),
  scenario('a faulty definition changes nothing, and an empty one gives the default', 'p. 4-3', {
    pf1: 'old',
    pf4: 'old',
  })
    .host(dcs('1:4G;13:41;0:41;2:414;3:43;4:'))
    .key('pf1', 'pf2', 'pf3', 'pf4')
    .expect({ sent: 'old\x1bOQC\x1bOS', rows: [] }),
  scenario('a string with no terminator programs nothing', 'p. 4-2')
    .host('\x1bP1:41\x1b[5n')
    .key('pf1')
    .expect({ sent: '\x1b[0n\x1bOP' }),
  scenario('the worked example, typed off line', 'p. 4-3', { online: false })
    .type(dcs('05:54686973206973206120746573742021'))
    .key(...FIELD, 'shift+pf1')
    .expect({ ...shows('This is a test !'), rows: [] }),
  scenario('a function is sent in edit mode and on the application keypad', 'p. 4-3', { pf1: 'go' })
    .host('\x1b=\x1b[?10h')
    .key('pf1', 'pf2')
    .expect({ sent: 'go\x1bOQ', rows: [] }),
  scenario('what the host programs is stored, and no other feature with it', 'p. 4-3')
    .host(`\x1b[20h${dcs('1:41')}`)
    .expect({ stored: { pf1: 'A', newLine: false } })
    .host('\x1bc')
    .key('pf1')
    .expect({ sent: 'A' }),
  scenario('the store is written once a second, and a reset between loses nothing', 'p. 4-3')
    .host(`${dcs('1:41')}${dcs('1:42')}\x1bc`)
    .key('pf1')
    .expect({ stored: { pf1: 'A' }, sent: 'B' })
    .wait(1000)
    .expect({ stored: { pf1: 'B' } }),
  scenario('a save in that second is not undone', 'p. 4-4')
    .host(dcs('1:41') + dcs('1:42'))
    .key(...FIELD, 'pf1')
    .type('/C/')
    .key('left', 'shift+s')
    .wait(1000)
    .expect({ stored: { pf1: 'C' } }),
  scenario('the answerback field programs a function, with its controls', 'p. 4-4')
    .key(...FIELD, 'ctrl+pf2')
    .type('/ls 0\r')
    .expect(shows('/ls 0␍'))
    .type('/')
    .key('left', 'shift+s', 'set-up', 'ctrl+pf2')
    .expect({ sent: 'ls 0\r', stored: { pf10: 'ls 0\r', answerback: '' } }),
  scenario('without its closing delimiter a function stays as it was', 'p. 4-4', { pf1: 'old' })
    .key(...FIELD, 'pf1')
    .type('/new')
    .key('set-up', 'pf1')
    .expect({ sent: 'old' }),
  scenario('two delimiters give the default back', 'p. 4-4', { pf1: 'old' })
    .key(...FIELD, 'pf1')
    .type('//')
    .key('set-up', 'pf1')
    .expect({ sent: '\x1bOP' }),
  scenario('the answerback is typed between delimiters, and Backspace mends it', 'set 3')
    .key(...FIELD)
    .type('"SDRx\b1"')
    .expect(shows('SDR1'))
    .key('set-up', 'ctrl+break')
    .host('\x05')
    .expect({ sent: 'SDR1SDR1', stored: { answerback: '' } }),
  scenario('the answerback holds twenty characters', 'set 3')
    .key(...FIELD)
    .type(`/${'a'.repeat(20)}b/`)
    .key('left', 'shift+s')
    .expect({ stored: { answerback: 'a'.repeat(20) } }),
].flat();
