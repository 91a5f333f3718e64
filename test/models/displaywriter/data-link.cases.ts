import { scenario } from '../../support/scenario.ts';
import { CMC, IBM_2741, NO_STATUS, SEND, STX, TTY } from './support.ts';

const DOWN = { dsr: false, cts: false, dcd: false };
const [ON, OFF] = [{ dtr: true }, { dtr: false, rts: false }];

export default [
  scenario('a call goes from READY to CONNECTED to ON-LINE', 'ch. 3, Establishment', IBM_2741)
    .signals(DOWN)
    .wait(250)
    .expect({ status: /│READY +│/, signals: { dtr: true, rts: false }, sent: STX })
    .signals({ dsr: true })
    .expect({ status: /│CONNECTED +│/, signals: { dtr: true, rts: true } })
    .signals({ cts: true, dcd: true })
    .expect({ status: SEND }),
  scenario('DTR stays off for 250 ms after DSR drops', 'fig. 22', TTY)
    .signals(DOWN)
    .wait(249)
    .expect({ signals: OFF, status: NO_STATUS })
    .wait(1)
    .expect({ signals: ON }),
  scenario('no data goes for a second after RTS', 'fig. 22', TTY)
    .signals({ dsr: false })
    .wait(250)
    .signals({ dsr: true })
    .type('a')
    .wait(999)
    .expect({ sent: '' })
    .wait(1)
    .expect({ sent: 'a' }),
  scenario('CTS may be off for less than 5 seconds', 'fig. 22', TTY)
    .signals({ cts: false })
    .wait(4999)
    .expect({ signals: ON, status: /CONNECTED/ })
    .signals({ cts: true })
    .wait(10)
    .signals({ cts: false })
    .wait(4999)
    .expect({ signals: ON })
    .wait(1)
    .expect({ signals: OFF, status: NO_STATUS }),
  scenario('DSR must fall within 10 seconds of a disconnect', 'fig. 23', TTY)
    .signals({ dsr: true })
    .key('disc')
    .wait(9999)
    .expect({ bells: 0 })
    .wait(1)
    .expect({ bells: 1, status: /Modem failure/ })
    .key('comm-start')
    .expect({ signals: OFF })
    .signals(DOWN)
    .key('comm-start')
    .expect({ signals: ON, status: /READY/ }),
  scenario('on a non-switched line DSR may stay on', 'ch. 3, Disconnect', {
    switchedNetwork: false,
  })
    .signals({ dsr: true })
    .key('disc')
    .wait(20_000)
    .expect({ bells: 0, signals: OFF }),
  ...[TTY, IBM_2741, CMC].map((set) =>
    scenario(`${set.protocol}: 30 idle seconds disconnect`, 'fig. 23', {
      ...set,
      inactivityDisconnect: true,
    })
      .wait(20_000)
      .host('\0')
      .wait(29_999)
      .expect({ signals: ON })
      .wait(1)
      .expect({ signals: OFF, status: NO_STATUS }),
  ),
  scenario('sending counts as activity', 'fig. 23', { ...TTY, inactivityDisconnect: true })
    .wait(20_000)
    .type('a')
    .wait(29_999)
    .expect({ signals: ON }),
  scenario('by default an idle line stays up, and EOT does nothing', 'fig. 20', TTY)
    .host('\x04')
    .wait(60_000)
    .expect({ signals: ON, status: /ON-LINE/ }),
  scenario('Disc drops the link, and End leads to Setup Selection', 'ch. 2, Disconnecting', TTY)
    .key('end')
    .expect({ bells: 1, status: /ON-LINE/ })
    .key('disc')
    .type('a')
    .host('b')
    .expect({ sent: '', rows: [], signals: OFF, status: NO_STATUS })
    .key('end')
    .expect({ rows: { 1: /SETUP SELECTION/ } }),
  scenario('the common option does not sample RLSD', 'fig. 21', TTY)
    .signals({ dcd: false })
    .expect({ status: /ON-LINE/ }),
  scenario('the separate option does, and input waits for it', 'fig. 21', { ctsRlsd: 'separate' })
    .signals({ dcd: false })
    .host('a')
    .expect({ status: /CONNECTED/, rows: [] })
    .signals({ dcd: true })
    .expect({ status: /ON-LINE/, rows: ['a'] }),
  scenario('typing with no modem signals says what may be wrong', 'ch. 6', TTY)
    .signals(DOWN)
    .wait(250)
    .type('a')
    .expect({ sent: '', status: /READY[^]*three-wire cable/ }),
  scenario('in local mode typing shows, can be corrected and is not sent', 'ch. 1', {
    online: false,
  })
    .key('history-store')
    .type('note\rhelx\blo')
    .expect({ sent: '', rows: ['hello'], signals: OFF, documents: { note: 'hello' } }),
  scenario('a change of protocol starts the session afresh', 'ch. 2', TTY)
    .configure({ protocol: '2741' })
    .expect({ sent: STX, status: SEND }),
];
