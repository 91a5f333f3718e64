import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { HeadlessTerminal } from '../../src/headless/headless-terminal.ts';
import practiceHost from '../../src/hosts/qvt103/index.ts';
import model from '../../src/models/qvt103/index.ts';
import { startHost } from '../support/practice-host.ts';

/** Calls the host. `type` and `key` each give the reply once both ends are quiet. */
function call(settings) {
  const terminal = new HeadlessTerminal(model, { preset: 'practice', ...settings });
  const send = (text) => terminal.perform({ host: text });
  const host = startHost(practiceHost, terminal.station.stored, send);
  const act = (step) => {
    const { sent } = terminal.step(step);
    host.receive(sent);
    const reply = terminal.reply();
    return { ...reply, sent, text: reply.rows.join('\n') };
  };
  return { terminal, type: (type) => act({ type }), key: (key) => act({ key }) };
}

function fillIn(entries, settings) {
  const user = call(settings);
  user.type('1');
  user.type(entries);
  return user;
}

describe('the practice host of the QVT-103', () => {
  it('takes a form whose labels cannot be changed, and spells out the block', () => {
    const { key, type } = fillIn('Rubbish\tto erase');
    assert.match(key('page-erase').text, /Customer +│[^]*Sprint model +Serial number +│/);
    assert.equal(type('Ada\t555 0103\t11Q7\tDrops\tletters').sent, '');
    const { text } = key('enter');
    assert.match(text, /Ticket 103 is open[^]*Ada, 555 0103[^]*Sprint 11, serial number Q7/);
    assert.match(text, /Drops[^]*letters[^]*<RS>Ada<RS><CR><RS><CR><RS>555 0103<RS><CR>/);
    assert.match(type('n').text, /Customer +│/);
  });

  it('goes from field to field with one Tab', () => {
    assert.match(fillIn('A\tB\t5\tC\tD').key('enter').text, /A, B[^]*5, serial number C[^]*│ +D /);
  });

  it('points at the first wrong field', () => {
    const { key, type } = fillIn('Ada\t\t7');
    const { text, cursor, bells } = key('enter');
    assert.match(text, /The model must be 5 or 11/);
    assert.deepEqual([cursor, bells], [{ row: 10, col: 22 }, 1]);
    type('5');
    assert.match(key('enter').text, /Say what is wrong/);
  });

  it('says so if set-up has changed the block', () => {
    const { key } = fillIn('Ada', { endOfLine: 'rs' });
    assert.match(key('enter').text, /not this form/);
  });

  it('leaves every page with the terminal as it was', () => {
    const { terminal, key, type } = call({ pages: 4 });
    const { settings } = terminal.station.emulator;
    const state = () => [terminal.reply().rows, { ...settings }];
    const atMenu = state();
    for (const choice of '12345678') {
      assert.doesNotMatch(type(choice).text, /Your choice/);
      key(choice === '1' ? 'pf4' : 'return');
      assert.deepEqual(state(), atMenu, `page ${choice}`);
    }
  });

  it('fills every page of memory', () => {
    const { key, type } = call({ pages: 4 });
    assert.match(type('4').text, /Page 1 of 4/);
    for (const page of [2, 3, 4])
      assert.match(key('next-page').text, new RegExp(`Page ${page} of`));
  });

  it('spells out what a function sends', () => {
    const { key, type } = call({ pf12: 'mine' });
    type('6');
    assert.equal(key('ctrl+pf4').rows[9], 'mine');
  });

  it('prints a letter that never shows', () => {
    const { printed, text } = call().type('7');
    assert.match(printed, /^Dear customer,[^]*\f$/);
    assert.doesNotMatch(text, /Dear/);
  });
});
