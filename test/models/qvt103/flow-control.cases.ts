import { scenario } from '../../support/scenario.ts';
import { SET_UP, XOFF, XON } from './support.ts';

const dots = (count) => '.'.repeat(count);

export default [
  scenario('XOFF goes with 32 characters waiting and with 112, and fill is not counted', 'p. 5-3')
    .key(SET_UP)
    .host(`\0\0${dots(31)}`)
    .expect({ sent: '', rows: [] })
    .host('.')
    .expect({ sent: XOFF })
    .host(dots(79))
    .expect({ sent: '' })
    .host('.')
    .expect({ sent: XOFF })
    .key('set-up')
    .expect({ sent: XON, rows: [dots(80)] }),
  scenario('more than the 256 of the real buffer is kept', 'p. 5-2', { autoWrap: true })
    .key(SET_UP)
    .host(dots(320))
    .key('set-up')
    .expect({ rows: Array(4).fill(dots(80)) }),
  scenario('without auto XON/XOFF none is sent, and No Scroll is dead', 'set 5', {
    autoXonXoff: false,
  })
    .key('no-scroll', SET_UP)
    .host(dots(40))
    .key('set-up')
    .expect({ sent: '', rows: [dots(40)] }),
  scenario('No Scroll holds the screen until it is pressed again', 'p. 3-11')
    .key('no-scroll')
    .host('held')
    .expect({ sent: XOFF, rows: [] })
    .key('no-scroll')
    .expect({ sent: XON, rows: ['held'] }),
  scenario('in half duplex No Scroll is dead', 'p. 3-11', { modem: 'hdx-a' })
    .key('no-scroll')
    .host('shown')
    .expect({ sent: '', rows: ['shown'] }),
  scenario('after XOFF nine keys wait, and the tenth locks the keyboard', 'p. 5-6')
    .host(XOFF)
    .type('123456789')
    .expect({ sent: '', status: '' })
    .type('ab')
    .expect({ status: 'KYBD LOCK' })
    .host(XON)
    .expect({ sent: '123456789', status: '' }),
  scenario('after XOFF, only XON and XOFF are sent', 'p. 5-6')
    .host(`${XOFF}\x1b[5n`)
    .key('ctrl+s', 'ctrl+q')
    .expect({ sent: XOFF + XON })
    .host(XON)
    .expect({ sent: '\x1b[0n' }),
  scenario('set-up unlocks a keyboard whose buffer overflowed', 'p. 5-6')
    .host(XOFF)
    .type(dots(10))
    .key(SET_UP)
    .expect({ status: /KYBD ON/ }),
  scenario('a reset to no XON/XOFF cannot leave the terminal stopped', 'set 5', {
    autoXonXoff: false,
  })
    .configure({ autoXonXoff: true })
    .host(`${XOFF}\x1bc`)
    .type('a')
    .expect({ sent: 'a' }),
];
