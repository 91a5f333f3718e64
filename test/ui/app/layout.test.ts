import { setViewport } from '@web/test-runner-commands';
import { expect } from 'chai';
import { parseChord } from '../../../src/core/key-names.ts';
import { MODELS } from '../../../src/registry.ts';
import { preferences } from '../../../src/session/preferences.ts';
import '../../../src/ui/app/picker.ts';
import { askPassword } from '../../../src/ui/connect/password-dialog.ts';
import { panelsFor } from '../../../src/ui/panels.ts';
import {
  byRole,
  chooseFile,
  LANDSCAPE,
  mount,
  nextFrame,
  openManager,
  openSession,
  paste,
  PHONE,
  PORTRAIT,
  query,
  queryAll,
  tap,
  until,
} from '../harness.ts';
import { faults, hintFaults, keyFaults } from '../harness/layout-faults.ts';
import { showSession } from '../harness/session-view.ts';

/** Each model's keys that open its menus, and step through the hints that are made from its settings. */
const MENUS = {
  vt101: ['set-up', '5', ...Array(40).fill('right')],
  qvt103: ['ctrl+shift+set-up', ...Array(10).fill(['down', 'right', 'right', 'right']).flat()],
  ibm3101: ['send'],
  ibm3164: ['setup', ...Array(16).fill('down'), 'setup', 'select', ...Array(8).fill('right')],
  displaywriter: ['history-store'],
};

/** Gives a function that measures the page under a name, and the list that it adds the faults to. */
async function measuring(size) {
  await setViewport(size);
  preferences.set({ keyboard: 'docked' });
  const found = [];
  const measure = async (name, check = faults) => {
    for (let frame = 0; frame < 4; frame++) await nextFrame();
    found.push(...check(size).map((fault) => `${name} ${fault}`));
  };
  return { measure, found };
}

describe('no text overlaps, is clipped or is too small, and no control is covered', () => {
  for (const size of [LANDSCAPE, PORTRAIT, PHONE]) {
    it(`the first screen at ${size.width}`, async () => {
      const { measure, found } = await measuring(size);
      await mount('kc-picker', { manager: await openManager() }, size);
      await measure('first screen');
      expect(found).to.eql([]);
    });

    for (const { id } of MODELS) {
      it(`${id} and its panels at ${size.width}`, async () => {
        const { measure, found } = await measuring(size);
        const { session, view, host } = await showSession(id, { size });
        await view.openPanel('monitor');
        await measure('empty monitor');
        host('A line from the host.\r\n'.repeat(26));
        session.terminal.emit('print', 'A line from the printer.\r\n'.repeat(3));
        await until(() => session.scrollback.added > 0);
        for (const panel of ['menu', ...panelsFor(session).map((each) => each.id)]) {
          await view.openPanel(panel);
          for (const details of queryAll('details')) details.open = true;
          query('[data-edit]')?.click();
          await measure(panel);
        }
        expect(found.join('\n')).to.equal('');
      });

      it(`${id}’s keys, help and hints at ${size.width}`, async () => {
        const { measure, found } = await measuring(size);
        const { session, view, setups, keys } = await showSession(id, { size });
        for (const [name, { functionKey }] of Object.entries(session.model.settings))
          if (functionKey) setups.write(session.setup.id, { [`label/${name}`]: 'Payroll' });
        await measure('terminal');
        await measure('keys', keyFaults);
        await tap('Help with the keys');
        await keys.press('return');
        await measure('help');
        await tap('Help with the keys');
        const keyboard = session.terminal.station.emulator.keyboard();
        for (const chord of MENUS[id]) {
          session.terminal.tap(parseChord(keyboard, chord));
          view.requestUpdate();
          await view.updateComplete;
          await query('kc-hint-line').updateComplete;
          found.push(...hintFaults());
        }
        expect(found.join('\n')).to.equal('');
      });
    }

    it(`the tabs of three terminals at ${size.width}`, async () => {
      const { measure, found } = await measuring(size);
      const { manager } = await openSession('displaywriter');
      await openSession('ibm3164', { manager });
      await showSession('qvt103', { size, manager });
      await measure('tabs');
      const strip = query('nav[slot=before]');
      expect([found, strip.scrollWidth]).to.eql([[], strip.clientWidth]);
    });

    it(`the dialogs at ${size.width}`, async () => {
      const { measure, found } = await measuring(size);
      const { view, host } = await showSession('qvt103', { size });
      host('text\r\n'.repeat(30));
      const cast = '{"version":2,"width":80,"height":24}\n[0.1,"o","hello"]\n';
      for (const [panel, open] of [
        ['', async () => paste(await byRole('application'), 'Straße, 日本')],
        ['', () => void askPassword('Password for ada@vax:', new AbortController().signal)],
        ['setups', () => tap(/^Edit/)],
        ['setups', () => tap(/^Share/)],
        ['history', () => tap('Clear')],
        ['recordings', () => chooseFile('session.cast', cast)],
      ]) {
        await view.openPanel(panel);
        await open();
        await byRole('dialog');
        await measure(`dialog of ${panel}`);
        query('kc-dialog').close();
      }
      expect(found.join('\n')).to.equal('');
    });
  }
});
