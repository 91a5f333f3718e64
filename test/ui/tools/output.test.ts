import { expect } from 'chai';
import '../../../src/ui/tools/panels.ts';
import {
  allByRole,
  assertAccessible,
  byRole,
  bySelector,
  devtools,
  download,
  eventually,
  fill,
  mount,
  openSession,
  query,
  queryAll,
  stub,
  tap,
  textOf,
  until,
  untilText,
} from '../harness.ts';

const WIDE_PANEL = { width: 600, height: 700 };

async function showPanel(tag, model, before = () => {}) {
  const opened = await openSession(model);
  await before(opened);
  return { ...opened, panel: await mount(tag, { session: opened.session }, WIDE_PANEL) };
}

const confirm = async (action) => tap(action, await byRole('dialog'));

describe('<kc-history-panel>', () => {
  const TEXT = Array.from({ length: 450 }, (_, n) => `<b>line ${n}</b>\n`).join('');
  const showHistory = () =>
    showPanel('kc-history-panel', 'vt101', ({ host, sent }) => {
      // The answer to a status request shows that all before it is on the screen.
      host(`${TEXT.replaceAll('\n', '\r\n')}\x1b[5n`);
      return until(() => sent().includes('\x1b[0n'));
    });

  it('searches, brings each match into view, and saves the lines', async () => {
    await showHistory();
    await fill('Search the history', 'LINE 12');
    await untilText('11 of 11');
    await tap('Later match');
    await untilText(/\b1 of 11/);
    const view = (await byRole('group', 'Lines')).getBoundingClientRect();
    expect(query('mark.current').getBoundingClientRect().y).to.be.within(view.top, view.bottom);
    await assertAccessible();
    expect(await (await download('Save as text')).text()).to.equal(TEXT);
  });

  it('holds still while new lines arrive, and offers them', async () => {
    const { host } = await showHistory();
    await untilText('line 449');
    host('newest\r\n\r\n');
    await byRole('button', 'Show 2 new lines');
    expect(textOf()).not.to.include('newest');
    await tap('Show 2 new lines');
    await untilText('newest');
  });

  it('clears the lines only when the user confirms', async () => {
    await showHistory();
    await tap('Clear');
    await tap('Cancel');
    expect(await (await download('Save as text')).text()).to.equal(TEXT);
    await tap('Clear');
    await confirm('Clear');
    await until(() => !textOf().includes('line 0'));
  });
});

const FULL_SHEET = 'full\n'.repeat(66);

async function showThreeSheets() {
  const shown = await showPanel('kc-paper-panel', 'ibm3101');
  await untilText('What the terminal prints');
  shown.terminal.emit('print', `B\bB\f${FULL_SHEET}`);
  shown.host('hello\x1bW');
  await untilText(/hello.*3 of 200 sheets used/);
  return shown;
}

describe('<kc-paper-panel>', () => {
  it('shows what is printed, and saves it', async () => {
    await showThreeSheets();
    await assertAccessible();
    expect(await (await download('Save as text')).text()).to.equal(`B\n\f${FULL_SHEET}\fhello\n`);
  });

  it('tears off the sheets only when the user confirms', async () => {
    await showThreeSheets();
    await tap('Tear off');
    await tap('Cancel');
    expect(textOf()).to.include('3 of 200');
    await tap('Tear off');
    await confirm('Tear off');
    await untilText('0 of 200 sheets used');
  });
});

describe('<kc-printout>', () => {
  it('prints a sheet to a page on Letter and A4, and goes with the panel', async () => {
    const { panel } = await showThreeSheets();
    let wasAsked = false;
    stub(window, 'print', () => (wasAsked = true));
    await tap('Print or PDF…');
    await until(() => wasAsked);
    for (const [paperWidth, paperHeight] of [
      [8.5, 11],
      [8.27, 11.7],
    ]) {
      const [{ data }] = await devtools(['Page.printToPDF', { paperWidth, paperHeight }]);
      expect(atob(data)).to.match(/\/Count 3\b/);
    }
    panel.remove();
    expect(query('kc-printout')).to.equal(undefined);
  });
});

describe('<kc-monitor-panel>', () => {
  const UNKNOWN = 'Unknown to this model, <ESC>[';
  const untilMeanings = (expected) =>
    eventually(() => expect(queryAll('td .meaning').map(textOf)).to.deep.equal(expected));

  it('names commands in both directions, filters, saves and clears them', async () => {
    const { host, terminal } = await showPanel('kc-monitor-panel', 'ibm3101');
    await untilText('Nothing has crossed the line');
    host('\x1bY%*\x1b[');
    await untilMeanings(['Set Cursor Address, row 6, column 11', UNKNOWN]);
    terminal.type('x');
    await untilMeanings(['Set Cursor Address, row 6, column 11', UNKNOWN, 'Text "x"']);
    await assertAccessible();
    await tap('Only unknown');
    await untilMeanings([UNKNOWN]);
    expect(await (await download('Save')).text()).to.include('Set Cursor Address');
    await tap('Clear');
    await untilText('Nothing unknown has crossed the line');
  });

  it('leaves out what crosses while it is paused', async () => {
    const { host } = await showPanel('kc-monitor-panel', 'ibm3101');
    await tap('Pause');
    host('unseen');
    await tap('Resume');
    host('seen');
    await bySelector('td');
    await untilMeanings(['Text "seen"']);
    expect(allByRole('button', 'Resume')).to.have.length(0);
  });
});
