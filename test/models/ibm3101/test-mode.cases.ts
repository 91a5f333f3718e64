import { scenario } from '../../support/scenario.ts';
import { BLOCK, FORM } from './codes.ts';

const SWITCHES = {
  ...BLOCK,
  turnaround: 'eot',
  parity: 'even',
  timeFill: 1,
  blinkCursor: true,
  speed: 1200,
  auxSpeed: 300,
};

export default [
  scenario(
    'TEST sounds the alarm, and shows the characters and the switches on line 10',
    '3.1.3',
    SWITCHES,
  )
    .configure({ testMode: true })
    .expect({
      bells: 1,
      status: 'TEST MODE',
      rows: {
        1: /^␀ ␁ ␂ .* ␟$/,
        3: /^@ A B .* _$/,
        4: /^` a b .* ~ ␡$/,
        10: '11110101 11100101 10110001 01010011',
      },
    }),

  scenario('keys are shown and not sent, and the host waits until NORMAL', '3.1.3')
    .host('old')
    .configure({ testMode: true })
    .key('a', 'alt+g', 'pf1')
    .host('new')
    .expect({ rows: { 13: 'a␇<PF1>' }, sent: '' })
    .configure({ testMode: false })
    .expect({ rows: ['new'], status: 'CHAR MODE' }),

  ...[
    ['logic', 'LOGIC'],
    ['logic-or-keyboard', 'LOGIC OR KEYBOARD'],
    ['keyboard', 'KEYBOARD'],
  ].map(([testFault, words]) =>
    scenario(`a fault in the ${testFault} is a machine check`, '2.9.2', {
      testMode: true,
      testFault,
    }).expect({ status: `TEST MODE MACHINE CHECK-${words}. SEE PROBLEM GUIDE` }),
  ),

  scenario('leaving block mode takes a form away, with its hidden text', 'fig. 3-2', BLOCK)
    .host(FORM)
    .configure({ mode: 'char' })
    .type('a')
    .expect({ rows: ['a'], sent: 'a', status: 'CHAR MODE' }),
];
