import { expect } from 'chai';
import { deleteSetup, createSetup } from '../../../src/store/manage.ts';
import '../../../src/ui/setups/setup-list.ts';
import '../../../src/ui/setups/setups-panel.ts';
import {
  assertAccessible,
  byRole,
  chooseFile,
  download,
  eventually,
  fill,
  mount,
  openManager,
  recordEvents,
  tap,
  textOf,
  untilText,
} from '../harness.ts';

const namesOf = (setups) => setups.list().map(({ name }) => name);

async function show(tag) {
  const { setups } = await openManager();
  const id = createSetup(setups, 'vt101', 'VAX', { mode: 'vt52' });
  return { setups, id, element: await mount(tag) };
}

describe('<kc-setups-panel>', () => {
  it('copies, renames and deletes a setup, and shows a name as text', async () => {
    const { setups } = await show('kc-setups-panel');
    await tap('Duplicate VAX');
    await tap('Rename VAX copy');
    await fill('New name', '<b>RSTS</b>');
    await tap('Save');
    await tap('Delete <b>RSTS</b>');
    expect(namesOf(setups)).to.deep.equal(['VAX']);
    await tap('Undo');
    expect(namesOf(setups)).to.deep.equal(['<b>RSTS</b>', 'VAX']);
    await assertAccessible();
  });

  it('makes no duplicate when Undo follows Bring back', async () => {
    const { setups } = await openManager();
    createSetup(setups, 'vt101', 'Once');
    await mount('kc-setups-panel');
    await tap('Delete Once');
    await tap('Bring back Once');
    await tap('Undo');
    expect(namesOf(setups)).to.deep.equal(['Once']);
  });
});

describe('<kc-new-setup>', () => {
  it('needs a name, and makes a setup from a preset and a link', async () => {
    const { setups } = await openManager();
    await mount('kc-new-setup');
    await tap('Create');
    await untilText('A setup needs a name.');
    await fill('Name', 'RSTS');
    await eventually(() => fill('Preset', 'VT52 software'));
    await fill('Link', 'Local');
    await tap('Create');
    await eventually(() =>
      expect(setups.list()[0]).to.deep.nested.include({
        'settings.mode': 'vt52',
        link: { kind: 'local' },
      }),
    );
  });
});

describe('<kc-setups-file>', () => {
  const utf16 = (text) => Uint16Array.from(`\ufeff${text}`, (c) => c.charCodeAt(0));

  it('exports, refuses a wrong file, and imports after a preview', async () => {
    const { setups, id } = await show('kc-setups-file');
    const exported = await (await download('Export')).text();
    deleteSetup(setups, id);
    await chooseFile('mine.json', utf16(exported.replace('"vt52"', '"vt53"')));
    await untilText(/Nothing was imported.*setup 1.*mode cannot be "vt53"/);
    await chooseFile('mine.json', utf16(exported));
    await untilText(/Add VAX.*ANSI\/VT52: VT52/);
    expect(namesOf(setups)).to.deep.equal([]);
    await tap('Make these changes');
    await untilText('Imported 1 setup.');
    expect(setups.get(id).settings.mode).to.equal('vt52');
  });

  it('does not claim success for a setup that was deleted during the preview', async () => {
    const { setups, id } = await show('kc-setups-file');
    const exported = await (await download('Export')).text();
    await chooseFile('mine.json', exported.replace('"vt52"', '"ansi"'));
    await untilText('Change VAX');
    deleteSetup(setups, id);
    await tap('Make these changes');
    await untilText(/nothing was imported.*Add VAX/);
  });
});

describe('<kc-earlier-versions>', () => {
  it('brings back a value, and hides a secret until asked', async () => {
    const { setups, id } = await show('kc-earlier-versions');
    setups.storeSettings(id, { answerback: 'sesame' });
    setups.storeSettings(id, { answerback: 'new' });
    await untilText('VAX: Answerback was');
    expect(textOf()).not.to.include('sesame');
    await tap(byRole('checkbox', 'Show earlier secrets'));
    await tap('Bring back VAX: Answerback was sesame');
    expect(setups.get(id).settings.answerback).to.equal('sesame');
  });
});

describe('<kc-setup-list>', () => {
  it('opens a setup with one tap, and the Setups panel in a dialog', async () => {
    const { id, element } = await show('kc-setup-list');
    const opened = recordEvents(element, 'open-setup');
    await tap(/^VAX/);
    expect(opened).to.deep.equal([id]);
    await tap('Setups');
    await byRole('button', 'Rename VAX', await byRole('dialog'));
  });
});
