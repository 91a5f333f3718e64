import { expect } from 'chai';
import { toText } from '../../../src/core/bytes.ts';
import { screenRows, textOf, until, untilScreen, untilText } from '../harness.ts';
import { showSession } from '../harness/session-view.ts';

const ETX = '\x03';
const times = (count, chord) => Array(count).fill(chord);

/** `sent` gives what the terminal has sent since the screen matched `greeting`. */
async function showPracticeHost(model, greeting) {
  const shown = await showSession(model, { choice: { kind: 'practice' } });
  await untilScreen(greeting);
  let sent = '';
  shown.session.connection.on('sent', (bytes) => (sent += toText(bytes)));
  return { ...shown, sent: () => sent };
}

describe('the IBM 3101, by touch', () => {
  /** Set Buffer Address, with row and column as fig. 2-13 codes them. */
  const address = (row, col) => `\x1bX${String.fromCharCode(31 + row, 31 + col)}`;

  it('fills in the practice form, and SEND gives the changed fields', async () => {
    const { keys, sent } = await showPracticeHost('ibm3101', /ORDER ENTRY[^]*^BLOCK MODE/m);
    await keys.press('up', 'x');
    await untilScreen(/LOCK-FORMAT CHECK/);
    await keys.press('reset', 'tab');
    await keys.type('Ada\t\t2400\tx\t\tgreen');
    await untilScreen(/< Ada +>[^]*< 2400 >[^]*Password \.+ < +>/);
    expect(screenRows().join()).not.to.include('green');
    expect(sent()).to.equal('');

    await keys.press('send');
    await untilScreen(/quantity must be a number/);
    const first = `${address(10, 22)}Ada${address(13, 22)}2400${address(14, 22)}x${address(17, 22)}green${ETX}`;
    expect(sent()).to.equal(first);

    await keys.type('3\t\tgreen');
    await keys.press('send');
    await untilScreen(/ORDER 4711 ACCEPTED[^]*3 x Tape reel/);
    await keys.press('pf4');
    await untilScreen(/THE LAST BLOCK/);
    expect(sent()).to.equal(`${first}${address(14, 22)}3${address(17, 22)}green${ETX}\x1bd${ETX}`);
  });
});

describe('the IBM 3164, by touch', () => {
  const GREETING = /KEYCLICK FERRIES[^]*A101/;

  it('fills in the practice form with a key defined by Def F, which is stored', async () => {
    const { keys, sent, setups } = await showPracticeHost('ibm3164', GREETING);
    await keys.press('def-f', '5', 'send');
    await untilScreen(/DEF F: 5 +␛e +AID/);
    await keys.type('Ada\t');
    await keys.press('send', 'def-f', 'f5');
    await keys.type('B204');
    await untilScreen(/Passenger +Ada[^]*Sailing +B204[^]*09:30 {2}Gull Island to Seal Rock +│/);
    await keys.press('x', 'kp-2', 'tab', 'send');
    await untilScreen(/Booking 3164: 2 on B204 for Ada, \$18/);
    expect(sent()).to.equal('\x1bX&1B204\x03\x1bX$1Ada\x1bX(1  2\x03');
    expect(Object.values(setups.list()[0].settings)).to.include('Ada\t');
  });

  it('shows the keys as Change Keys has swapped them, also on the setup’s next terminal', async () => {
    const { keys, manager, view } = await showPracticeHost('ibm3164', GREETING);
    const untilSwapped = () => until(() => /Page/.test(textOf(keys.key('jump'))));
    await keys.press('change-keys', '1', 'send');
    await keys.type('9al9bl');
    await keys.press('send', 'change-keys', 'change-keys');
    await untilSwapped();
    await keys.press('page', 'jump');
    await untilScreen(/BOOKINGS, LATEST FIRST/);

    await manager.openAnother(manager.active);
    view.session = manager.active;
    await untilScreen(GREETING);
    await untilSwapped();
  });
});

describe('the QVT-103, by touch', () => {
  it('programs a function key in set-up, saves it, recalls it and sends it', async () => {
    const { keys, sent, setups } = await showPracticeHost('qvt103', /Your choice/);
    const toAnswerback = [...times(4, 'down'), ...times(3, 'right'), 'shift+pf2'];
    await keys.press('ctrl+shift+set-up', ...toAnswerback);
    await keys.type('/dir/');
    await untilScreen(/^\s*SET 3.*ANSWBK MSG: dir$/m);
    await keys.press('left', 'shift+s', 'set-up');
    await untilScreen(/ON-LINE/);
    expect(Object.values(setups.list()[0].settings)).to.include('dir');
    await keys.press('shift+pf2', 'pf2');
    await until(() => sent().endsWith('dir\x1bOQ'));

    await keys.press('ctrl+shift+set-up', 'shift+r', ...toAnswerback);
    await untilScreen(/^\s+SET 3.*ANSWBK MSG: dir$/);
  });

  it('edits the practice form, and sends only its fields', async () => {
    const { keys, sent } = await showPracticeHost('qvt103', /Your choice/);
    await keys.press('1');
    await untilScreen(/Customer/);
    const before = sent();
    await keys.type('da');
    await keys.press('shift+tab', 'char-repl', 'shift+a', 'char-repl');
    await keys.type('\t\t5\t\tjams');
    await untilScreen(/Customer +Ada [^]*Fault +jams/);
    expect(sent()).to.equal(before);
    await keys.press('enter');
    await untilScreen(/Ticket 103 is open[^]*Sprint 5/);
    expect(sent().slice(before.length)).to.match(/^\x1eAda\x1e\r[^]*\x1ejams\x1e\r\x1e\x1e\r\x03$/);
  });
});

describe('the Displaywriter, by touch', () => {
  it('logs on with the password hidden, hangs up and calls again', async () => {
    const { keys } = await showPracticeHost('displaywriter', /ON-LINE SEND[^]*USERID:/);
    await keys.type('a\r');
    await untilScreen(/ON-LINE SEND[^]*PASSWORD:/);
    await keys.type('pw\r');
    await untilScreen(/PASSWORD: ▒▒\nA LOGGED ON/);
    await keys.press('disc');
    await untilText('The terminal hung up.');
    await keys.press('comm-start');
    await untilScreen(/ON-LINE SEND[^]*USERID:/);
  });
});
