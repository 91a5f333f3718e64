import { expect } from 'chai';
import {
  allByRole,
  assertAccessible,
  byLabel,
  byRole,
  bySelector,
  chooseFile,
  download,
  eventually,
  fill,
  paste,
  screenRows,
  tap,
  until,
  untilScreen,
  untilText,
} from '../harness.ts';
import { openPanel, showSession } from '../harness/session-view.ts';

async function showRecordings(model, options) {
  const shown = await showSession(model, options);
  await openPanel('recordings');
  return shown;
}

describe('<kc-recordings-panel>', () => {
  it('records the host, typed keys and a paste, and then plays and saves them', async () => {
    const { host, keys } = await showRecordings('ibm3101', { inUse: { mode: 'block' } });
    await tap(byLabel('Include what I type'));
    await tap('Start recording');
    await untilText('Recording, with your typing');
    host('Name: ');
    await keys.type('a');
    paste(await byRole('application'), 'da');
    await untilScreen(/Name: ada/);
    await tap('Stop');
    await tap('Play');
    await untilScreen(/^Name: ada\n/, await bySelector('kc-player'));
    await tap('Close');
    await assertAccessible(await byRole('region', 'Recordings'));

    const file = await download('Save');
    const [header, first] = (await file.text()).split('\n', 2).map((line) => JSON.parse(line));
    expect([header.version, first.slice(1)]).to.deep.equal([2, ['o', 'Name: ']]);
    await tap('Remove');
    await until(() => allByRole('group', file.name).length === 0);
  });

  it('asks before it removes a recording that is not saved', async () => {
    await showRecordings('vt101');
    await tap('Start recording');
    await tap('Stop');
    await tap('Remove');
    await tap('Cancel');
    await untilText('not saved');
    await tap('Remove');
    await tap('Remove', await byRole('dialog'));
    await until(() => allByRole('button', 'Remove').length === 0);
  });

  it('says why a file cannot be played', async () => {
    await showRecordings('vt101');
    await chooseFile('bad.cast', 'hello');
    await untilText('bad.cast cannot be played: line 1');
  });
});

describe('<kc-player>', () => {
  it('plays a recording on its own model, with pause, seek and speed', async () => {
    const recording = await (await fetch('/test/tools/fixtures/recording-v1.cast')).text();
    await showRecordings('vt101');
    await chooseFile('form.cast', recording.replace('[3,', '[9000,'));
    const player = await bySelector('kc-player');
    const untilRow = (text) =>
      eventually(() => expect(screenRows(player)[5].trim()).to.equal(text));
    await fill('Speed', '16×');
    await untilRow('NAME ADa');
    await tap('Pause');
    await assertAccessible(await byRole('dialog', 'form.cast'));
    await fill('Position', 1100);
    await untilRow('NAME AD');
    await fill('Position', 0);
    await untilRow('');
  });
});
