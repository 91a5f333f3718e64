import { scenario } from '../../support/scenario.ts';

const [XON, XOFF] = ['\x11', '\x13'];
const x = (count) => 'x'.repeat(count);

export default [
  ...[true, false].map((autoXonXoff) =>
    scenario(`XOFF holds keys and replies until XON, with auto XON/XOFF ${autoXonXoff}`, 'ch. 5', {
      autoXonXoff,
    })
      .host(XOFF)
      .type('ab')
      .host('\x1b[5nshown')
      .expect({ sent: '', rows: ['shown'], status: 'ON LINE' })
      .host(XON)
      .expect({ sent: 'ab\x1b[0n' }),
  ),
  scenario('XON and XOFF still go out after an XOFF', 'table 4-1')
    .host(XOFF)
    .key('a', 'ctrl+s', 'ctrl+q')
    .expect({ sent: XOFF + XON }),
  scenario('XOFF and XON within a sequence leave it whole', 'p. 4-5')
    .host(`\x1b[1${XOFF}${XON}0C`)
    .expect({ cursor: { row: 1, col: 11 } }),
  scenario('a full keyboard buffer locks the keyboard until it is sent', 'ch. 5')
    .host(XOFF)
    .type(x(40))
    .expect({ status: 'ON LINE KBD LOCKED' })
    .host(XON)
    .expect({ status: 'ON LINE', sent: x(32) }),
  scenario('SET-UP unlocks the keyboard and erases its buffer', 'ch. 1')
    .host(XOFF)
    .type(x(40))
    .key('set-up', 'set-up', 'a')
    .expect({ status: 'ON LINE', sent: 'a' }),
  scenario('NO SCROLL holds the screen, and then lets it go', 'ch. 1')
    .key('no-scroll')
    .host('later')
    .expect({ sent: XOFF, rows: [] })
    .key('no-scroll')
    .expect({ sent: XON, rows: ['later'] }),
  scenario('NO SCROLL does nothing without auto XON/XOFF', 'ch. 1', { autoXonXoff: false })
    .key('no-scroll')
    .host('now')
    .expect({ sent: '', rows: ['now'] }),
  scenario('NO SCROLL undoes a typed XOFF', 'table 8-1')
    .key('ctrl+s', 'no-scroll')
    .expect({ sent: XOFF + XON }),
  scenario('SET-UP undoes NO SCROLL', 'table 8-1')
    .key('no-scroll')
    .host('later')
    .key('set-up', 'set-up')
    .expect({ sent: XOFF + XON, rows: ['later'] }),
  scenario('XOFF goes at 32 waiting characters and at 112, and none is lost', 'ch. 5')
    .key('set-up')
    .host(`${x(31)}\0\x7f`)
    .expect({ sent: '' })
    .host('x')
    .expect({ sent: XOFF })
    .host(x(79))
    .expect({ sent: '' })
    .host('x')
    .expect({ sent: XOFF })
    .host(x(48))
    .key('set-up')
    .expect({ sent: XON, rows: [x(80), x(80)] }),
  scenario('no XOFF goes with auto XON/XOFF off', 'switch 2-4', { autoXonXoff: false })
    .key('set-up')
    .host(x(80))
    .key('set-up')
    .expect({ sent: '', rows: [x(80)] }),
  scenario('going off line erases the input buffer', 'ch. 2')
    .key('set-up')
    .host('gone')
    .key('4', '4', 'set-up')
    .expect({ rows: [] }),
  scenario('period timing changes no byte', 'ch. 5', { timing: 'period', speed: 300 })
    .host('hello\x1b[6n')
    .type('ok')
    .expect({ rows: ['hello'], sent: '\x1b[1;6Rok' }),
];
