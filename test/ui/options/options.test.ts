import { expect } from 'chai';
import { preferences } from '../../../src/session/preferences.ts';
import '../../../src/ui/options/panels.ts';
import {
  assertAccessible,
  byLabel,
  fill,
  mount,
  openSession,
  tap,
  until,
  untilText,
} from '../harness.ts';

describe('<kc-preferences>', () => {
  it('changes a choice, a range and a flag at once', async () => {
    await mount('kc-preferences');
    await fill(/^Keyboard/, 'hidden');
    await fill(/^Volume/, 20);
    await tap(byLabel(/^Glow/));
    expect(preferences.values).to.include({ keyboard: 'hidden', volume: 20, glow: true });
    await assertAccessible();
  });

  it('shows a change that was made elsewhere', async () => {
    await mount('kc-preferences');
    const field = await byLabel(/^Side blocks/);
    preferences.set({ sideBlocks: 'shown' });
    await until(() => field.value === 'shown');
  });
});

describe('<kc-key-map>', () => {
  it('lists the hardware key for each of the model’s special keys', async () => {
    const { session } = await openSession('vt101');
    await mount('kc-key-map', { session });
    await untilText('Terminal Your keyboard');
    await untilText(/PF1 F1/);
    await assertAccessible();
  });
});
