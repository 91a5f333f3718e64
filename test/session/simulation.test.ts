// Random histories of several devices and tabs. A failure names its seed and lists the steps.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { exportSetups } from '../../src/store/file/export.ts';
import { applyImport, planImport } from '../../src/store/file/import.ts';
import { RUNS } from '../support/fuzz-runs.ts';
import { createWorld, historyOf, press, target } from './rig.ts';

const MODEL = 'qvt103';
const KEYS = ['pf1', 'pf2', 'pf3'];
/** Two devices, the first with two tabs. */
const DEVICE_OF_TAB = [0, 0, 1];

/** Each step gets a tab, a number from 0 to 59, and a text that no other step has. */
const STEPS = {
  print: ({ print }, tab, n) => print(tab, n + 1),
  wait: ({ world }, _tab, n) => world.pass(n * 60),
  async type({ world }, { session }, _n, text) {
    const host = world.hostOf(session);
    session.terminal.type(text);
    await world.pass(100);
    assert.equal(host.input.split(text).length, 2, `${text} reaches the host once`);
  },
  storeInForm({ edits }, { session }, n, text) {
    session.settings.store({ [KEYS[n % 3]]: text });
    edits[KEYS[n % 3]] = text;
  },
  /** The terminal's own Save writes every setting, changed or not. */
  async storeAll({ edits, world }, { session }, n, text) {
    session.terminal.configure({ [KEYS[n % 3]]: text });
    press(session, 'shift+ctrl+set-up', 'shift+s');
    edits[KEYS[n % 3]] = text;
    await world.pass(3000);
    press(session, 'set-up');
    // Long enough for a save, or a crash would bring the terminal back in set-up.
    await world.pass(3500);
  },
  editMacro({ edits }, { setups }, n, text) {
    const part = n % 2 ? 'label' : 'text';
    setups.editMacro(MODEL, 'm1', { [part]: text });
    edits[part] = text;
  },
  async import({ edits }, { setups }, n, text) {
    const file = JSON.parse((await exportSetups(setups, true)).text);
    file.setups[0].settings = { ...file.setups[0].settings, [KEYS[n % 3]]: text };
    const plan = await planImport(setups, Buffer.from(JSON.stringify(file)));
    if (await applyImport(setups, plan)) edits[KEYS[n % 3]] = text;
  },
  sync: (_run, tab) => tab.sync(),
  changeLink: (_run, { session }, n) => session.connect(target(`host${n % 3}`)),
  async fallBack({ world }, { session }) {
    await session.fallBackToLocal();
    await world.pass();
    await session.dial();
  },
  hide: (_run, tab) => tab.hide(),
  reload: ({ reopen }, tab, n) => reopen(tab, 'close', n),
  crash: ({ reopen }, tab, n) => reopen(tab, 'crash', n),
  toggleFull: (_run, { device }) => void (device.isFull = !device.isFull),
};

const WEIGHTS = { print: 4, sync: 3, editMacro: 2, crash: 2, reload: 2 };

const step = fc.tuple(
  fc.oneof(
    ...Object.keys(STEPS).map((name) => ({
      arbitrary: fc.constant(name),
      weight: WEIGHTS[name] ?? 1,
    })),
  ),
  fc.nat(DEVICE_OF_TAB.length - 1),
  fc.nat(59),
);

async function simulate(t, steps) {
  const world = createWorld(t);
  const devices = [world.addDevice(), world.addDevice()];
  const tabs = [];
  for (const device of DEVICE_OF_TAB) {
    tabs.push(await devices[device].openTab());
    await tabs.at(-1).open(MODEL, target('host0'));
  }
  await tabs[0].startGroup();
  await tabs[2].join(tabs[0]);

  /** The lines that each session's hosts have printed, and the last edit of each thing. */
  const printed = new Map(tabs.map(({ session }) => [session.id, []]));
  const edits = {};
  let count = 0;
  function print({ session }, lines, host = world.hostOf(session)) {
    for (let line = 0; line < lines; line++) {
      printed.get(session.id).push(`line ${++count}`);
      host.print(`line ${count}\r\n`);
    }
  }
  async function reopen(tab, how, lines) {
    const host = world.hostOf(tab.session);
    tab[how]();
    print(tab, lines % 4, host);
    await world.pass();
    const next = (tabs[tabs.indexOf(tab)] = await tab.device.openTab());
    assert.equal(next.session?.id, tab.session.id, 'the terminal comes back');
  }

  for (const [index, [name, tab, n]] of steps.entries()) {
    await STEPS[name]({ world, edits, print, reopen }, tabs[tab], n, `e${index}x`);
    await world.pass(name === 'print' ? 200 : 20);
  }

  for (const device of devices) device.isFull = false;
  await world.pass(4000);
  for (const tab of [...tabs, ...tabs]) await tab.sync();
  for (const tab of [...tabs]) await reopen(tab, 'crash', 0);
  // A smooth scroll shows six lines a second.
  await world.pass(2000);
  for (const { session, setups } of tabs) {
    const lines = historyOf(session).filter((line) => line.startsWith('line'));
    assert.deepEqual(lines, printed.get(session.id));
    const { settings, macros } = setups.get(MODEL);
    const found = { ...settings, ...macros.m1 };
    for (const [name, text] of Object.entries(edits)) assert.equal(found[name], text, name);
    for (const key of KEYS) assert.equal(session.settings.inUse[key], edits[key] ?? '', key);
    assert.deepEqual(setups.list(), tabs[0].setups.list());
  }
  for (const tab of tabs) tab.crash();
}

const histories = fc.sample(fc.array(step, { minLength: 40, maxLength: 40 }), {
  ...RUNS(25),
  unbiased: true,
});

for (const [index, steps] of histories.entries()) {
  test(`history ${index}: each line is kept once, no edit is lost, and the devices agree`, (t) =>
    simulate(t, steps).catch((error) => {
      error.message += `\nSteps: ${steps.map((one) => one.join(' ')).join(', ')}`;
      throw error;
    }));
}
