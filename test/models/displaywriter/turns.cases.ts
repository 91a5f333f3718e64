import { scenario } from '../../support/scenario.ts';
import {
  CMC,
  CRE,
  EOT,
  hex,
  IBM_2741,
  IDLE,
  LC,
  PRE,
  RECEIVE,
  receiving,
  SEND,
  sending,
  STANDBY,
  STX,
  UC,
} from './support.ts';

const [A, B] = hex('27 1B');
const [BYPASS, RESTORE] = hex('1C 2C');
const ASK_ID = PRE + hex('30') + EOT;
const SLOW_CMC = { protocol: 'cmc' };
const ASCII = { ...IBM_2741, wire: 'ascii' };

const inBoth = [IBM_2741, CMC].flatMap((set) => {
  const named = (name, manual) => scenario(`${set.protocol}: ${name}`, `ch. 3, ${manual}`, set);
  return [
    sending(named('a line end turns the line round and locks the keyboard', 'Line Turnarounds'))
      .type('a\rb')
      .expect({ sent: A + CRE + EOT, status: STANDBY, rows: ['a'], bells: 1 }),
    receiving(named('STX follows 50 ms after the EOT', 'fig. 22'))
      .host(EOT)
      .wait(49)
      .expect({ sent: '', status: STANDBY })
      .wait(1)
      .expect({ sent: STX, status: SEND }),
    sending(named('EOT in Standby gives the line back', 'Standby State'))
      .key('return')
      .host(EOT)
      .expect({ sent: CRE + EOT + STX, status: SEND }),
    sending(named('Comm Start in Standby takes the line', 'Break'))
      .key('return', 'comm-start')
      .expect({ sent: CRE + EOT + STX, status: SEND }),
    sending(named('Attn aborts a line with EOT alone', 'Line Abort'))
      .type('a')
      .key('attn')
      .expect({ sent: A + EOT, status: STANDBY, breaks: [] }),
    receiving(
      named('received lines cause no turnaround, and lose their IDLEs', 'Receive Originate State'),
    )
      .host(A + CRE + IDLE + IDLE + B + CRE)
      .type('a')
      .wait(1000)
      .expect({
        sent: '',
        status: RECEIVE,
        rows: ['a', 'b'],
        cell: { row: 1, col: 1, reverse: true },
      }),
    receiving(named('Attn in Receive Originate sends a 200 ms break', 'fig. 22'))
      .key('attn')
      .expect({ breaks: [200], sent: '', status: RECEIVE })
      .host(EOT)
      .wait(50)
      .expect({ sent: STX, status: SEND }),
    receiving(named('a break in Receive Originate leads to Standby', 'Standby State'))
      .error('break')
      .expect({ sent: '', status: STANDBY })
      .host(STX + A)
      .expect({ rows: ['a'], status: RECEIVE }),
    sending(named('Page End turns the line round too', 'Line Turnarounds'))
      .key('page-end')
      .expect({ sent: hex('0E 3C') + EOT, status: STANDBY }),
    receiving(named('a new STX within the 50 ms keeps the line', 'Standby State'))
      .host(EOT)
      .wait(49)
      .host(STX)
      .wait(1000)
      .expect({ sent: '', status: RECEIVE }),
    sending(named('lower case is assumed after STX, each way', 'Line Code'))
      .type('A')
      .key('attn')
      .host(STX + UC + B + EOT + STX + B + EOT)
      .wait(50)
      .type('a')
      .expect({ sent: UC + A + EOT + STX + A, rows: ['ABba'] }),
    receiving(named('inside a block the code of STX is the digit 9', 'fig. 28'))
      .host(STX + UC + STX + LC)
      .expect({ rows: ['9('], status: RECEIVE }),
    receiving(
      named('a parity error is a Substitute, and a framing error is deleted', 'Error Detection'),
    )
      .host(A)
      .error('parity', 'framing')
      .host(B)
      .expect({ rows: ['a▒b'] }),
    receiving(named('a character in error uses up its prefix', 'Error Detection'))
      .host(PRE)
      .error('parity')
      .host(hex('04'))
      .expect({ rows: ['▒5'] }),
  ];
});

const in2741 = [
  sending(
    scenario('a key answers to each name that the manual gives it', 'figs. 4 and 25', IBM_2741),
  )
    .key('required-hyphen', 'back-space', 'indent-tab', 'required-carrier-return')
    .key('comm-start', 'carrier-return', 'comm-start', 'inx', 'comm-start', 'requird-page-end')
    .expect({ sent: hex('3B 0E 2E 3D 2D 0F  0B 2D 0F  0B 2D 0F  0B 0E 3C 0F') }),
  scenario('a 2741 sends STX as the link is established', 'ch. 3, 2741', IBM_2741).expect({
    sent: STX,
    status: SEND,
  }),
  sending(scenario('a break stops a 2741 with no EOT', 'ch. 3, Break', IBM_2741))
    .error('break')
    .type('a')
    .expect({ sent: '', status: STANDBY })
    .host(STX)
    .expect({ status: RECEIVE }),
  receiving(
    scenario('PRE j EOT asks for the ID', 'ch. 3, Terminal Identification', {
      ...IBM_2741,
      terminalId: 'aB9\b',
    }),
  )
    .host(ASK_ID)
    .wait(50)
    .expect({ sent: hex('0B 27 0E 1B 3E 0B 0E 2E 0F'), status: STANDBY, rows: [] }),
  sending(
    scenario('the ID is sent whenever it is asked for', 'ch. 3, Terminal Identification', {
      ...IBM_2741,
      terminalId: 'a',
    }),
  )
    .host(ASK_ID)
    .expect({ sent: STX + A + EOT }),
  receiving(
    scenario('PRE j with no EOT is text', 'ch. 3, Terminal Identification', {
      ...IBM_2741,
      terminalId: 'a',
    }),
  )
    .host(PRE + hex('30') + B + EOT)
    .wait(50)
    .expect({ sent: STX, rows: ['jb'] }),
  receiving(
    scenario('BYPASS hides graphics each way until RESTORE', 'ch. 3, Output Suppression', IBM_2741),
  )
    .host(A + BYPASS + A + EOT)
    .wait(50)
    .type('ab\r')
    .host(STX + RESTORE + B)
    .expect({ sent: STX + A + B + CRE + EOT, rows: ['a▒▒▒', 'b'] }),
  receiving(scenario('a lost link ends BYPASS', 'ch. 3, Output Suppression', IBM_2741))
    .host(BYPASS)
    .signals({ dsr: false }, { dsr: true })
    .wait(250)
    .type('a')
    .expect({ rows: ['a'] }),
  receiving(
    scenario('with Send All Codes, REPEAT after BYPASS is RESTORE', 'ch. 3, Output Suppression', {
      ...IBM_2741,
      sendAllCodes: true,
    }),
  )
    .key('history-store')
    .type('log\r')
    .host(UC + RESTORE + BYPASS + A + RESTORE + A)
    .expect({ documents: { log: '⟳\x1aA' } }),
  sending(scenario('a 2741 sends no IDLE fill, and has no Reset', 'ch. 3, 2741', IBM_2741))
    .key('tab', 'reset')
    .expect({ sent: hex('3D'), status: SEND, bells: 1 }),
];

const answering = (builder) =>
  builder.host(STX).key('attn').host(EOT).expect({ sent: STX, status: SEND });

const inCmc = [
  scenario('a CMC starts in the Control state', 'ch. 3, Control State', CMC)
    .type('a')
    .host(EOT)
    .wait(100)
    .expect({ sent: '', status: STANDBY })
    .key('comm-start')
    .expect({ sent: STX, status: SEND }),
  scenario('the station that hears STX first answers each line', 'ch. 3, Receive Answer State', CMC)
    .host(STX + A)
    .key('comm-start')
    .expect({ sent: '', status: RECEIVE })
    .host(CRE + EOT)
    .expect({ sent: STX + EOT, status: RECEIVE })
    .host(STX + B + CRE + EOT)
    .expect({ sent: STX + EOT, rows: ['a', 'b'] }),
  scenario('Attn holds the Send Answer state until Attn again', 'ch. 3, Send Answer State', CMC)
    .host(STX + A)
    .key('attn')
    .expect({ breaks: [], sent: '' })
    .host(CRE + EOT)
    .type('b\rb')
    .error('break')
    .expect({ sent: STX + B + CRE + B, status: SEND })
    .key('attn')
    .expect({ sent: EOT, status: RECEIVE })
    .host(STX + EOT)
    .expect({ sent: STX + EOT }),
  answering(scenario('no document is sent during an intervention', 'ch. 2', CMC))
    .key('doc-send')
    .expect({ bells: 1, status: /intervention/ }),
  sending(scenario('a break makes a CMC send EOT', 'ch. 3, Received Break', CMC))
    .error('break')
    .expect({ sent: EOT, status: STANDBY }),
  sending(
    scenario('after Reset, EOT leads to the Control state', 'ch. 3, Send Originate State', CMC),
  )
    .key('reset')
    .host(STX + EOT)
    .wait(1000)
    .expect({ sent: EOT, status: STANDBY })
    .host(STX + A + CRE + EOT)
    .expect({ sent: STX + EOT, status: RECEIVE }),
  scenario(
    'the answering station can originate once the other has reset',
    'ch. 3, Control State',
    CMC,
  )
    .host(STX + EOT)
    .key('comm-start')
    .type('\r')
    .expect({ sent: STX + EOT + STX + CRE + EOT, status: STANDBY }),
  sending(scenario('when both bid at once, neither loses text', 'ch. 3, Control State', CMC))
    .host(STX + A + CRE + EOT)
    .expect({ sent: '', status: SEND, rows: ['a'] }),
  receiving(scenario('a CMC has no terminal ID', 'fig. 5', { ...CMC, terminalId: 'a' }))
    .host(ASK_ID)
    .wait(50)
    .expect({ sent: STX }),
  sending(
    scenario(
      'one IDLE follows Index, Subscript and Superscript at 134.5',
      'ch. 3, Delays',
      SLOW_CMC,
    ),
  )
    .key('index', 'subscript', 'superscript', 'return')
    .expect({ sent: hex('1D 2F 0D 2F 0C 2F 2D 0F') }),
  ...[
    [undefined, 2],
    ['7', 3],
    ['6,21', 3],
    ['6,22', 4],
  ].map(([tabStops, idles]) =>
    sending(
      scenario(`${idles} IDLEs follow HT with tabs at ${tabStops ?? 'every 5'}`, 'ch. 3, Delays', {
        ...SLOW_CMC,
        ...(tabStops && { tabStops }),
      }),
    )
      .key('tab')
      .expect({ sent: hex('3D') + IDLE.repeat(idles) }),
  ),
  ...Object.entries({
    index: '1D',
    subscript: '0D',
    superscript: '0C',
    tab: '3D',
    return: '2D',
    'required-return': '0E 2D 3E',
    'index-return': '0E 1D 3E',
  }).map(([key, codes]) =>
    answering(
      scenario(`16 IDLEs follow ${key} in Send Answer`, 'ch. 3, Send Answer State', SLOW_CMC),
    )
      .key(key)
      .expect({ sent: hex(codes) + IDLE.repeat(16) }),
  ),
];

const onAscii = [
  scenario(
    'an ASCII wire carries text and CR, and the line comes back by itself',
    'ch. 3, 2741',
    ASCII,
  )
    .type('Hi <9>\r')
    .expect({ sent: 'Hi <9>\r', status: SEND })
    .host('a>\r\nb\n\0\x7fc')
    .type('d')
    .expect({ sent: 'd', rows: ['Hi <9>', 'a>', 'b', 'cd'], status: SEND }),
  scenario('a CMC on an ASCII wire has the line from the start', 'ch. 3, IBM CMC', {
    ...CMC,
    wire: 'ascii',
  })
    .expect({ sent: '', status: SEND })
    .key('comm-start', 'a', '-', 'required-space', 'superscript', 'required-return', 'reset', 'b')
    .expect({ sent: 'a- \rb', bells: 0, status: SEND }),
  scenario('a document goes down an ASCII wire a line at a time', 'ch. 2', ASCII)
    .document('d', 'a\nb—\n')
    .key('doc-send')
    .type('d\r\r')
    .expect({ sent: 'a\rb_\r', rows: ['a', 'b_'] }),
  scenario('Attn on an ASCII wire interrupts the host', 'ch. 3, Line Abort', ASCII)
    .key('attn')
    .expect({ sent: '', breaks: [200], status: SEND }),
];

export default [...inBoth, ...in2741, ...inCmc, ...onAscii];
