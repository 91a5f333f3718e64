import { expect } from 'chai';
import { MODELS } from '../../../src/registry.ts';
import {
  allByRole,
  assertAccessible,
  byRole,
  bySelector,
  focusedElement,
  mount,
  nameOf,
  openSession,
  PORTRAIT,
  press,
  query,
  queryAll,
  recordEvents,
  screenRows,
  tap,
  textOf,
  type,
  until,
  untilScreen,
  untilText,
} from '../harness.ts';
import { openPanel, showSession } from '../harness/session-view.ts';

const LOCAL = { choice: { kind: 'local' } };

describe('<kc-session-view>', () => {
  it('lets a hardware keyboard type, leave the terminal, work the menu and come back', async () => {
    await showSession('vt101', { ...LOCAL, inUse: { autoRepeat: false } });
    await press('O', 'n', 'e', 'Tab', 'T', 'w', 'o');
    await untilScreen(/^One {5}Two\n/);
    await press('Shift+Escape', 'Enter');
    await byRole('heading', 'Menu');
    await press('Escape');
    await until(() => allByRole('heading', 'Menu').length === 0);
    await type('!');
    await untilScreen(/^One {5}Two!\n/);
  });

  it('gives the terminal a key that is pressed with the focus nowhere', async () => {
    const { sent } = await showSession('vt101', { inUse: { autoRepeat: false } });
    focusedElement().blur();
    await type('ab');
    expect(sent()).to.equal('ab');
  });

  it('has a help mode, in which keys send nothing', async () => {
    const { keys, sent } = await showSession('vt101');
    await tap('Help with the keys');
    await untilText('Help is on');
    await keys.press('pf2');
    await untilText('ESC O Q');
    await assertAccessible();
    await tap('Help with the keys');
    await keys.press('a');
    expect(sent()).to.equal('a');
  });

  it('hides the keyboard and shows it again', async () => {
    const { keys } = await showSession('vt101');
    await tap('Hide the keyboard');
    await until(() => !keys.key('a'));
    await tap('Show the keyboard');
    await until(() => keys.key('a'));
  });

  it('has the side blocks one tap away when upright', async () => {
    const { keys } = await showSession('ibm3164', { ...LOCAL, size: PORTRAIT });
    await tap('Side blocks');
    await until(() => !keys.key('kp-7'));
    await tap('Side blocks');
    await keys.press('kp-7');
    await untilScreen(/^7\n/);
  });

  it('says why the link closed, and offers local mode', async () => {
    const { hangUp, keys } = await showSession('vt101');
    hangUp();
    await byRole('button', 'Connect again');
    expect(textOf(await byRole('alert'))).not.to.equal('');
    await tap('Work in local mode');
    await until(() => allByRole('button', 'Connect again').length === 0);
    await keys.type('local');
    await untilScreen(/^local/);
  });

  it('shows the user’s label on a function key', async () => {
    const { setups, session, keys } = await showSession('ibm3164');
    const [name] = Object.entries(session.model.settings).find(
      ([, { functionKey }]) => functionKey === 'f1',
    );
    setups.write(setups.list()[0].id, { [`label/${name}`]: 'Mail' });
    await until(() => nameOf(keys.key('f1')).endsWith('Mail'));
  });

  const checkedPanels = new Set();
  for (const { id } of MODELS) {
    it(`is accessible on the ${id}, with each panel that it brings`, async function () {
      this.timeout(90_000);
      await showSession(id);
      await assertAccessible();
      await openPanel('menu');
      const buttons = queryAll('[data-panel]', await bySelector('kc-menu'));
      const panels = [
        ['menu', 'Menu'],
        ...buttons.map((button) => [button.dataset.panel, nameOf(button)]),
      ];
      for (const [panel, label] of panels.filter(([panel]) => !checkedPanels.has(panel))) {
        checkedPanels.add(panel);
        await tap('Close');
        await openPanel(panel);
        await assertAccessible(await byRole('region', label));
      }
    });
  }
});

describe('<kc-menu>', () => {
  async function panelsOf(model) {
    const { session } = await openSession(model);
    const menu = await mount('kc-menu', { session });
    return queryAll('[data-panel]', menu).map(({ dataset }) => dataset.panel);
  }

  it('lists only the panels that suit the model', async () => {
    expect(await panelsOf('vt101'))
      .to.include('history')
      .and.not.to.include('diskette');
    expect(await panelsOf('displaywriter')).to.include.members(['diskette', 'paper']);
  });

  it('paces the line at its speed under period timing', async () => {
    const { host } = await showSession('vt101');
    await openPanel('menu');
    await tap('Period timing');
    const start = performance.now();
    host('x'.repeat(480));
    await until(() => screenRows().join('').length === 480);
    // Ten bits to a character at 9600 bps.
    expect(performance.now() - start).to.be.above(490);
  });

  it('switches the terminal off and on', async () => {
    const { host } = await showSession('vt101');
    host('before');
    await untilScreen(/before/);
    await openPanel('menu');
    await tap('Switch off and on');
    await until(() => !query('kc-menu') && !screenRows().join().includes('before'));
  });

  it('asks for another terminal, and closes this one', async () => {
    const { session, manager } = await openSession('vt101');
    const requests = recordEvents(await mount('kc-menu', { session }), 'open-another');
    await tap('Open another');
    expect(requests[0] === session).to.equal(true);
    await tap('Close this terminal');
    await untilText('You will lose its connection.');
    await tap('Close terminal');
    await until(() => manager.sessions.length === 0);
  });
});
