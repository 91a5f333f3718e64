import { scenario } from '../../support/scenario.ts';

export default [
  scenario("the host's ACK is no part of its next LRC", 'ch. 5, option 11', { lrc: true })
    .host('\x06', 'A\x03\x42')
    .expect({ sent: '\x06' }),
  scenario('a key loaded in AID format sends its text, also in block mode', 'ch. 5, command 71')
    .host('\x1b!=! One\x1b=')
    .key('f1')
    .expect({ sent: 'One', rows: [] })
    .host('\x1b!=!!Two\x1b=')
    .key('f1')
    .expect({ sent: '', rows: ['Two'] }),
  scenario("the Unix preset's Insert key sends kich1", 'ch. 3, Insert key', { preset: 'unix' })
    .key('insert')
    .expect({ sent: '\x1bP \b' }),
];
