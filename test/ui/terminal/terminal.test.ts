import { sendMouse } from '@web/test-runner-commands';
import { expect } from 'chai';
import { preferences } from '../../../src/session/preferences.ts';
import {
  assertAccessible,
  byRole,
  devtools,
  eventually,
  onCleanup,
  paste,
  press,
  recordEvents,
  screenRows,
  showTerminal,
  stub,
  textOf,
  type,
  until,
  untilScreen,
} from '../harness.ts';

describe('<kc-terminal>', () => {
  it('takes a real hardware keyboard, and gives it up at Shift+Esc', async () => {
    const { element, takeSent } = await showTerminal('vt101', { set: { autoRepeat: false } });
    const leavings = recordEvents(element, 'leave');
    element.focus();
    await type('Hi');
    await press('Tab', 'Escape', 'Shift+Escape');
    expect(takeSent()).to.equal('Hi\t\x1b');
    expect(leavings).to.have.length(1);
  });

  it('hands a paste to its parent, and does not type it', async () => {
    const { element, takeSent } = await showTerminal('vt101');
    const pasted = recordEvents(element, 'paste-text');
    paste(await byRole('application'), 'ls\n');
    expect([pasted, takeSent()]).to.deep.equal([['ls\n'], '']);
  });

  it('sounds the bell, but not at volume 0', async () => {
    const { element, host } = await showTerminal('vt101', { set: { keyclick: false } });
    let sounds = 0;
    stub(AudioBufferSourceNode.prototype, 'start', () => sounds++);
    // A page is silent until it has had real input.
    element.focus();
    await press('Shift', 'F12');
    preferences.set({ volume: 0 });
    await host('\x07');
    // Sounds start from a timer, so one set later comes after them.
    await new Promise((resolve) => setTimeout(resolve));
    expect(sounds).to.equal(0);
    preferences.set({ volume: 50 });
    await until(async () => (await host('\x07'), sounds > 0));
  });

  it('docks a see-through keyboard while a panel is open', async () => {
    preferences.set({ keyboard: 'see-through' });
    const { element, find } = await showTerminal('vt101');
    const coversScreen = () =>
      find('kc-keyboard').getBoundingClientRect().top < element.screen.pictureBox.bottom;
    await until(coversScreen);
    element.hasOpenPanel = true;
    await until(() => !coversScreen());
  });

  it('keeps the cursor’s row in view above a see-through keyboard', async () => {
    preferences.set({ keyboard: 'see-through' });
    const { host, find, screenPart } = await showTerminal('qvt103');
    for (const row of [24, 1]) {
      await host(`\x1b[${row}Hhere`);
      await eventually(() => {
        const { top, bottom } = screenPart('.text').children[row - 1].getBoundingClientRect();
        expect(top).to.be.at.least(0);
        expect(bottom).to.be.at.most(find('kc-keyboard').getBoundingClientRect().top);
      });
    }
  });

  for (const keyboard of ['see-through', 'system', 'hidden']) {
    it(`is accessible with the ${keyboard} keyboard`, async () => {
      preferences.set({ keyboard });
      await showTerminal('ibm3164', { width: 390, height: 820 });
      await assertAccessible();
    });
  }

  describe('selection', () => {
    /** Gives a function from a row and column to a point on the page. */
    async function showForm() {
      const { element, host } = await showTerminal('ibm3101', { set: { mode: 'block' } });
      await host('first line\x1bY" \x1b3BPIN\x1b3L1234\x1b3Bok\x1bY$ last word');
      await untilScreen(/last word/);
      const { x, y, width, height } = element.screen.pictureBox;
      const rows = screenRows().length;
      return (row, col) =>
        [x + (col * width) / 80, y + ((row + 0.5) * height) / rows].map(Math.round);
    }

    it('copies what a mouse drags over, without a non-display field', async () => {
      const at = await showForm();
      await sendMouse({ type: 'move', position: at(4, 4) });
      await sendMouse({ type: 'down' });
      await sendMouse({ type: 'move', position: at(2, 2) });
      await sendMouse({ type: 'move', position: at(0, -1) });
      await sendMouse({ type: 'up' });
      await press('Control+c');
      expect(await navigator.clipboard.readText()).to.equal('first line\n\n PIN      ok\n\nlast');
      expect(String(getSelection()), 'so that the next Ctrl+C reaches the host').to.equal('');
      expect(textOf()).to.include('PIN').and.not.to.include('1234');
    });

    it('has a Copy button', async () => {
      const at = await showForm();
      await sendMouse({ type: 'move', position: at(0, 0) });
      await sendMouse({ type: 'down' });
      await sendMouse({ type: 'move', position: at(0, 5) });
      await sendMouse({ type: 'up' });
      const { x, y } = (await byRole('button', 'Copy')).getBoundingClientRect();
      await sendMouse({ type: 'click', position: [x + 20, y + 20].map(Math.round) });
      await eventually(async () => expect(await navigator.clipboard.readText()).to.equal('first'));
    });

    it('takes a word at a long press', async () => {
      const [x, y] = (await showForm())(0, 7);
      // Only this emulation makes a long press. It never answers the event that starts one.
      const emulateTouch = (enabled) =>
        devtools(['Emulation.setEmitTouchEventsForMouse', { enabled }]);
      await emulateTouch(true);
      onCleanup(() => emulateTouch(false));
      devtools(['Input.dispatchMouseEvent', { type: 'mousePressed', x, y, button: 'left' }]).catch(
        () => {},
      );
      await eventually(() => expect(String(getSelection())).to.equal('line'));
    });
  });
});
