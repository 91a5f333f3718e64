import { scenario } from '../../support/scenario.ts';
import { atTasks, CMC, CRE, EOT, hex, IBM_2741, row, sending, STX, TTY } from './support.ts';

const [A, B, C] = hex('27 1B 17');
const PAGES = 'p1\n\fp2a\np2b\n\fp3\n';

const sends = (name, manual, text, sent, set = TTY) =>
  scenario(name, manual, set).document('d', text).key('doc-send').type('d\r\r').expect({ sent });

/** Has sent the first of three lines. */
const underWay = (name, set = IBM_2741) =>
  sending(scenario(name, 'ch. 2, Stopping Document Send', set))
    .document('abc', 'a\nb\nc\n')
    .key('doc-send')
    .type('ABC\r\r')
    .expect({ sent: A + CRE + EOT, status: /│abc +│[^]*│Pg\. 1 +│Ln\. 1 / });

const turn = (builder) => builder.host(STX + EOT).wait(50);

export default [
  sends('a whole document is sent as if keyed', 'ch. 2', PAGES, 'p1\r\n\fp2a\r\np2b\r\n\fp3\r\n'),
  sends('a word underscore becomes backspaces', 'ch. 3, Data Stream', 'a bc⎁ d', 'a bc\b\b__ d'),
  sends('so does a block underscore', 'ch. 3, Data Stream', 'a⌊b c⌋d', 'ab c\b\b\b___d'),
  sends('centring becomes spaces', 'ch. 3, Data Stream', '⇹ab\n', '    ab\r\n', {
    ...TTY,
    rightMargin: 10,
  }),
  sends(
    'indexes lead to the first typing line',
    'ch. 3, Data Stream',
    'a\nb\fc',
    '\n\na\r\nb\f\n\nc',
    {
      ...TTY,
      firstTypingLine: 3,
    },
  ),
  sends(
    'each page gets its header, footer and number',
    'ch. 3, Data Stream',
    'a\nb\fc\n\fd',
    'H\r\n\na\r\nb\r\n\n-1-\r\n\fH\r\n\nc\r\n\n-2-\r\n\fH\r\n\nd\r\n\n-3-\r\n',
    { ...TTY, header: 'H', footer: '-#-' },
  ),
  sends('line spacing is not converted', 'ch. 3, Data Stream', 'a\nb', 'a\r\nb', {
    ...TTY,
    lineSpacing: 2,
  }),
  scenario('a keyed word underscore is sent as it is', 'ch. 3, Data Stream', CMC)
    .key('comm-start', 'a', 'word-und')
    .expect({ sent: STX + A + hex('3A') }),
  scenario('a range of pages and lines', 'fig. 9', TTY)
    .document('d', PAGES)
    .key('doc-send')
    .expect({ status: /Type document name; press ENTER:$/ })
    .type('d\r')
    .expect({
      rows: {
        5: row('a Send From Page 0'),
        6: row('b Send From Line 1'),
        7: row('c Send Through Page 0'),
      },
    })
    .type('a\r2\rb\r2\rc\r2\r\r')
    .expect({ sent: 'p2b\r\n\f' }),
  scenario('a wrong name, number or page is refused', 'fig. 9', TTY)
    .document('d', PAGES)
    .key('doc-send')
    .type('x\r')
    .expect({ status: /x is not on the diskette/ })
    .key('down', 'enter')
    .type('b 0\r')
    .expect({ status: /Type 1 to 999/ })
    .type('a 9\r\r')
    .expect({ status: /no line 1 on page 9/, sent: '' })
    .key('cancel')
    .expect({ rows: [] }),
  scenario('a document for another keyboard says so', 'ch. 2, Starting Document Send', TTY)
    .document('d', 'a<b')
    .key('doc-send')
    .type('d\r')
    .expect({ status: /Keyboard ID of document is 103\. Use KYB CHG\./ })
    .key('kyb-chg')
    .type('103\r\r')
    .expect({ sent: 'a<b', status: /Kyb 103/ }),
  turn(underWay('each line waits for its turn, with the keys locked').type('x')).expect({
    sent: STX + B + CRE + EOT,
    bells: 1,
  }),
  underWay('an intervention only suspends it', CMC)
    .host(STX + C + CRE)
    .wait(1000)
    .expect({ sent: '' })
    .host(EOT)
    .wait(50)
    .expect({ sent: STX + B + CRE + EOT, rows: ['a', 'c', 'b'] }),
  ...[
    ['Doc Send', (builder) => builder.key('doc-send')],
    ['Attn', (builder) => builder.key('attn')],
    ['a break', (builder) => builder.error('break')],
  ].map(([cause, stop]) =>
    turn(stop(underWay(`${cause} stops it, and it resumes there`)))
      .expect({ sent: STX })
      .key('doc-send')
      .expect({ status: /ENTER: abc$/ })
      .key('enter')
      .expect({ rows: { 5: row('a Send From Page 1'), 6: row('b Send From Line 2') } })
      .key('enter')
      .expect({ sent: B + CRE + EOT }),
  ),
  turn(underWay('Reset stops it', CMC).key('reset'))
    .key('comm-start')
    .expect({ sent: STX, status: /ON-LINE SEND +│ +│ +│/ }),
  underWay('Disc stops it').key('disc', 'comm-start').wait(100).expect({ sent: STX }),
  underWay('a lost line stops it')
    .signals({ dsr: false })
    .expect({ status: /abc stopped at page 1, line 2/ })
    .signals({ dsr: true })
    .wait(2000)
    .expect({ sent: STX }),
  underWay('it outlasts a short loss of carrier', { ...IBM_2741, ctsRlsd: 'separate' })
    .host(STX + EOT)
    .signals({ dcd: false })
    .wait(1000)
    .expect({ sent: STX })
    .signals({ dcd: true })
    .expect({ sent: B + CRE + EOT }),

  scenario(
    'History Store keeps both sides, and resumes on a new page',
    'ch. 2, Session History',
    TTY,
  )
    .type('before')
    .key('history-store')
    .type('log\ra')
    .host('b\r\n')
    .key('history-store')
    .host('not kept')
    .key('history-store')
    .expect({ status: /ENTER: log$/ })
    .type('\rc')
    .key('disc', 'comm-start')
    .type('d')
    .expect({ documents: { log: 'ab\n\fc' } }),
  scenario('History Store may be started before the call', 'ch. 2, Session History', TTY)
    .signals({ dsr: false })
    .wait(250)
    .key('history-store')
    .type('log\r')
    .expect({ status: /READY/ })
    .signals({ dsr: true })
    .host('hello')
    .expect({ documents: { log: 'hello' } }),
  scenario('History Store starts at the cursor', 'ch. 2, Session History', TTY)
    .host('one\r\ntwo\r\nthree')
    .key('up', 'boundary-left', 'history-store')
    .type('log\r')
    .expect({ documents: { log: 'two\nthree' } }),
  scenario(
    'a full diskette stops History Store, and not the session',
    'ch. 2, Session History',
    TTY,
  )
    .document('big', 'x'.repeat(2_000_000 - 3))
    .key('history-store')
    .type('log\r')
    .host('abcde')
    .expect({ documents: { log: 'abc' }, rows: ['abcde'], status: /diskette is full/ }),
  scenario('so does page 9999', 'ch. 2, Session History', TTY)
    .document('log', '\f'.repeat(9998))
    .key('history-store')
    .type('log\r')
    .host('a\fb')
    .expect({ documents: { log: /^\f{9998}a$/ }, status: /9999 pages/ }),
  scenario('the document being stored cannot be printed', 'ch. 2, Session History', TTY)
    .key('history-store')
    .type('log\ra\tb\r')
    .key('print')
    .type('log\r')
    .expect({ printed: '', bells: 1 })
    .key('history-store', 'request')
    .type('a\rlog\r')
    .expect({ printed: 'a    b\r\n\f' })
    .key('msg')
    .expect({ status: /log printed/ }),

  scenario('a document is typed and corrected in local mode', 'fig. 7', { online: false })
    .key('get')
    .type('memo\rone\rtxx\b\bwo')
    .key('up', 'boundary-left', 'del')
    .type('O')
    .expect({ rows: ['One◄', 'two'], cursor: { row: 1, col: 2 } })
    .key('end')
    .expect({ documents: { memo: 'One\ntwo' }, rows: [], sent: '' }),
  atTasks(scenario('documents are copied, renamed, deleted and listed', 'fig. 7', TTY))
    .document('a', 'text')
    .type('b\rb\ra\rb\rc\rb\rc\ra\ra\rd\r')
    .expect({
      documents: { a: undefined, b: undefined, c: 'text' },
      rows: { 5: row('c 4'), 6: '' },
    }),
];
