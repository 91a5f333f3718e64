import assert from 'node:assert/strict';
import { test } from 'node:test';
import { needs } from '../../support/counterparts.ts';
import { eventually } from '../../support/eventually.ts';
import { startHercules } from '../../support/hercules.ts';
import { runOnPty } from '../../support/pty-host.ts';
import { connect } from '../../support/relay-link.ts';
import { displaywriter } from './rig.ts';

test(
  'a Displaywriter exchanges a line with a 2741 line of Hercules',
  needs('hercules'),
  async (t) => {
    const { relay } = await startHercules(t);
    const { station, output, type, text, status } = displaywriter({ preset: 'hercules' });
    let received = '';
    const { link } = connect(t, relay, 's370', {
      data(bytes) {
        received += Buffer.from(bytes).toString('latin1');
        station.receive(bytes);
      },
    });
    const untilOurTurn = (screen) =>
      eventually(() => {
        station.settle();
        assert.match(text(), screen);
        assert.match(status(), /ON-LINE SEND/);
      });
    // The banner's line end comes in a write of its own.
    await eventually(() => assert.match(received, /TERM=2741[^]*\n/));
    await untilOurTurn(/TERM=2741/);
    type('hello\r');
    assert.match(status(), /ON-LINE STANDBY/);
    for (const bytes of output.splice(0)) link.write(bytes);
    // The last two of the eight bytes are what lay after the line in the buffer.
    await untilOurTurn(/\nhello\nhello\n.{0,2}$/);
  },
);

test('a Unix shell works under its terminfo entry', needs('tic', 'tput'), async (t) => {
  const { step, until } = await runOnPty(t, 'displaywriter', ['sh'], { env: { PS1: '> ' } });
  await until(/^>/);
  step({ type: "printf '{a|b}\\t%s %080d\\n' $(tput cols) 0\r" });
  await until(({ rows }) =>
    assert.deepEqual(rows.slice(1, 5), [`{a|b}   80 ${'0'.repeat(69)}`, '0'.repeat(11), '>', '']),
  );
  step({ type: 'echo asleep; sleep 100\r' });
  await until(/^asleep$/m);
  await until(({ rows }) => (step({ key: 'ctrl+c' }), assert.match(rows.join('\n'), /\^C\n+>/)));
});
