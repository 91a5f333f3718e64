import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { toBytes } from '../../src/core/bytes.ts';
import practiceHost from '../../src/hosts/displaywriter/index.ts';
import { printedForm } from '../../src/models/displaywriter/documents/printing.ts';
import { displaywriter, takeSent } from '../models/displaywriter/rig.ts';
import { startHost } from '../support/practice-host.ts';

/** A terminal on line to its practice host. `run` lets some milliseconds pass for both. */
function call(set) {
  const terminal = displaywriter(set);
  const { station } = terminal;
  const host = startHost(practiceHost, station.stored, (text) => station.receive(toBytes(text)));
  function run(ms) {
    for (let passed = 0; passed < ms; passed += 10) {
      station.advance(10);
      takeSent(terminal)
        .split('<break>')
        .forEach((text, index) => (index ? host.receiveBreak() : 0, host.receive(text)));
      host.advance(10);
    }
  }
  const enter = (line) => (terminal.type(`${line}\r`), run(400));
  run(100);
  return { ...terminal, run, enter };
}

describe('the time-sharing practice host', () => {
  it('logs on over 2741 and hides the password, in the stored history too', () => {
    const { key, type, enter, text, diskette } = call({ preset: 'practice' });
    assert.match(text(), /TIME SHARING SERVICE[^]*\nUSERID:$/);
    key('history-store');
    type('log\r');
    enter('ann9');
    enter('Secret');
    enter('echo Mixed (case), 1999');
    assert.match(text(), /PASSWORD: ▒{6}\nANN9 LOGGED ON[^]*\nMixed \(case\), 1999\nREADY$/);
    assert.doesNotMatch(diskette.read('log'), /secret/i);
  });

  it('takes a document without calling its lines commands', () => {
    const { enter, text } = call({ preset: 'practice' });
    for (const line of ['ann', 'secret', 'Dear Sir,', 'Thanks', 'end']) enter(line);
    assert.match(text(), /TAKING TEXT.*\nThanks\nend\nTEXT RECEIVED\nREADY$/);
  });

  it('prints a long paragraph within the margins, and breaks no word', () => {
    const settings = { ...displaywriter({}).station.stored, leftMargin: 1, rightMargin: 20 };
    const lines = printedForm('alpha bravo charlie delta echo foxtrot\n', settings)
      .trim()
      .split(/ *\r\n/);
    assert.deepEqual(lines, ['alpha bravo charlie', 'delta echo foxtrot']);
  });

  it('deletes an aborted line, and stops a listing at Attn', () => {
    const { key, type, enter, run, text, status } = call({ preset: 'practice' });
    ['ann', 'x'].forEach(enter);
    type('oops');
    key('attn');
    run(100);
    enter('list');
    assert.match(status(), /RECEIVE/);
    key('attn');
    run(1000);
    assert.match(text(), /oops \*DELETED\*\nlist\n[^]* 2 +4 +8 +1\.41421\n\*INTERRUPTED\*\nREADY$/);
    assert.match(status(), /SEND/);
  });

  it('echoes all but the password to a TTY', () => {
    const { enter, text } = call({ preset: 'unix' });
    ['ann', 'secret', 'who'].forEach(enter);
    assert.match(text(), /USERID: ann\nPASSWORD:\nANN LOGGED ON.*\nREADY\nwho\nANN\nREADY$/);
  });
});

describe('the CMC practice partner', () => {
  it('sends a letter, takes one, and thanks the writer', () => {
    const { key, enter, run, text } = call({ preset: 'practice-cmc' });
    run(2000);
    assert.match(text(), /Dear Colleague,[^]*12 m2 of[^]*The Practice Partner$/);
    key('comm-start');
    enter('Dear Partner,');
    enter('9 thanks for it.');
    run(5000);
    key('reset');
    run(3000);
    assert.match(
      text(),
      /9 thanks for it\.\n\nThank you for your letter of 2 lines and 6 words\.$/,
    );
  });
});
