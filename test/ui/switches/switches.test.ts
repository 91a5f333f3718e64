import { expect } from 'chai';
import {
  allByRole,
  assertAccessible,
  bySelector,
  fill,
  tap,
  untilScreen,
  untilText,
} from '../harness.ts';
import { showSession } from '../harness/session-view.ts';

describe('<kc-switches>', () => {
  async function openSwitches() {
    const shown = await showSession('ibm3101', { choice: { kind: 'local' } });
    await untilScreen(/^CHAR MODE +LOCAL/m);
    await tap(bySelector('[data-panel=switches]'));
    await bySelector('[data-switch]');
    return { ...shown, stored: () => shown.setups.list()[0].settings };
  }

  it('opens from the keyboard, and a switch acts at once and is stored', async () => {
    const { stored } = await openSwitches();
    expect(allByRole('switch')).to.have.length(32);
    await tap(bySelector('[data-switch="11"]'));
    await untilScreen(/^BLOCK MODE/m);
    await untilText('BLOCK forces AUTO NL on.');
    expect(stored()).to.include({ mode: 'block' });
    await assertAccessible();
  });

  it('types in capitals once the DUAL/MONO switch is moved', async () => {
    const { keys } = await openSwitches();
    await tap(bySelector('[data-switch="18"]'));
    await tap('Close');
    await keys.type('mono');
    await untilScreen(/^MONO/);
  });

  it('stores where a knob is turned to', async () => {
    const { stored } = await openSwitches();
    await fill(/^Brightness/i, 7);
    expect(stored()).to.include({ brightness: 7 });
  });
});
