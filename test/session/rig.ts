// Whole sessions without a browser: devices, tabs and hosts in one process, in virtual time.
import { setImmediate as nextTurn } from 'node:timers/promises';
import { toBytes, toText } from '../../src/core/bytes.ts';
import { MemoryDiskette } from '../../src/core/diskette.ts';
import { dataRows, dataText } from '../../src/core/display.ts';
import { createPracticeLink } from '../../src/links/practice-link.ts';
import { loadModel, MODELS } from '../../src/registry.ts';
import { SessionManager } from '../../src/session/session-manager.ts';
import { indexedDatabase } from '../../src/store/database.ts';
import { keepLastEdits } from '../../src/store/last-edits.ts';
import { Setups } from '../../src/store/setups.ts';
import { Store } from '../../src/store/store.ts';
import { exchange, joinGroup, startGroup } from '../../src/store/sync/group.ts';
import { RelayCopy } from '../../src/store/sync/relay-copy.ts';
import { parseStroke } from '../../src/tools/chord.ts';
import { simulatedBrowser, storageFull } from '../support/simulated-browser.ts';
import { useVirtualTime } from '../support/virtual-time.ts';

await Promise.all(MODELS.flatMap((entry) => [loadModel(entry.id), entry.loadHost()]));

export const target = (name) => ({ kind: 'relay', target: name });
export const LOCAL = { kind: 'local' };
export const PRACTICE = { kind: 'practice' };

export const screenOf = ({ terminal }) => dataText(terminal.display()).join('\n').trimEnd();
export const historyOf = ({ scrollback, terminal }) =>
  scrollback.lines(dataRows(terminal.display()));
export const press = ({ terminal }, ...chords) =>
  chords.forEach((chord) => terminal.tap(parseStroke(chord)));

/** A connection as the relay holds it: it keeps the host's bytes until a checkpoint covers them. */
class Host {
  output = '';
  input = '';
  forgotten = 0;
  isStalled = false;
  isHungUp = false;
  link;

  constructor(id) {
    this.id = id;
  }

  print(text) {
    this.output += text;
    this.link?.deliver();
  }

  drop() {
    this.link.events.status({ state: 'closed', reason: 'ended', detail: 'The host hung up.' });
  }
}

class HostLink {
  wire = 'network';
  binary = [];

  constructor(host, tab, received) {
    Object.assign(this, { host, tab, received: Math.max(received, host.forgotten) });
  }

  get isStalled() {
    return this.host.isStalled;
  }

  open(events) {
    this.events = events;
    this.host.link = this;
    events.status({ state: 'online' });
    this.deliver();
  }

  deliver() {
    const text = this.host.output.slice(this.received);
    if (!this.tab.isOpen || !text) return;
    this.received += text.length;
    this.events.data(toBytes(text));
  }

  write(bytes) {
    if (this.tab.isOpen) this.host.input += toText(bytes);
  }

  setBinary(isBinary) {
    this.binary.push(isBinary);
  }

  close() {
    if (this.tab.isOpen) Object.assign(this.host, { link: undefined, isHungUp: true });
  }

  checkpoint() {
    return { id: this.host.id, received: this.received };
  }

  checkpointStored({ id, received }) {
    if (id === this.host.id && this.tab.isOpen) this.host.forgotten = received;
  }
}

/** The relay's sync route in memory: one blob, with compare-and-swap. */
function syncTransport() {
  let blob;
  let version = 0;
  return async (_relay, _path, { method, headers, body }) => {
    const answer = (status, content) =>
      new Response(content, {
        status,
        headers: { 'Keyclick-Time': Date.now(), ...(blob && { ETag: `"${version}"` }) },
      });
    if (method !== 'PUT') return blob ? answer(200, blob) : answer(404);
    if (headers['If-Match'] !== (blob && `"${version}"`)) return answer(412);
    [blob, version] = [body, version + 1];
    return answer(200);
  };
}

/** Makes a method fail while the device is full, and never answer once the tab is gone. */
function guard(object, name, tab, fails) {
  const method = object[name].bind(object);
  object[name] = (...values) => {
    if (!tab.isOpen) return new Promise(() => {});
    return fails(...values) ? Promise.reject(storageFull()) : method(...values);
  };
}

export function createWorld(t) {
  const advance = useVirtualTime(t);
  const hosts = [];
  const transport = syncTransport();
  /** Loading a practice host takes real time. */
  let loading;

  /** Lets `ms` of virtual time pass, and the databases finish what they were asked. */
  async function pass(ms = 1) {
    for (let left = ms; ; left -= 250) {
      for (let turn = 0; turn < 25; turn++) await nextTurn(await loading);
      if (left <= 0) return;
      advance(Math.min(left, 250));
    }
  }

  function addDevice() {
    const browser = simulatedBrowser();
    const device = { browser, isFull: false, bytesWritten: 0, openTab: () => openTab(device) };
    return device;
  }

  async function openTab(device) {
    const page = device.browser.openTab();
    const { problems } = page.device;
    const database = indexedDatabase('keyclick-setups', page.factory, page.tabs, problems);
    guard(database, 'transact', page, (changes) => device.isFull && changes.length > 0);
    const write = page.device.write.bind(page.device);
    page.device.write = (changes) => {
      if (!page.isOpen) return new Promise(() => {});
      device.bytesWritten += Buffer.byteLength(JSON.stringify(changes));
      return device.isFull
        ? page.device.reported([], Promise.reject(storageFull()))
        : write(changes);
    };
    const store = new Store(database, () => Date.now(), problems);
    await store.settle();
    keepLastEdits(store, page.unsaved);
    const setups = new Setups(store);
    const manager = new SessionManager({
      setups,
      device: page.device,
      unsaved: page.unsaved,
      claim: page.claim,
      async createLink({ choice, model, settings, checkpoint }) {
        if (choice.kind === 'practice')
          return (loading = createPracticeLink(model.id, settings, checkpoint));
        const held = hosts[checkpoint?.id];
        if (held && !held.isHungUp) return new HostLink(held, page, checkpoint.received);
        hosts.push(new Host(hosts.length));
        return new HostLink(hosts.at(-1), page, 0);
      },
      defaultLink: async () => PRACTICE,
      targetOf: async ({ target: name }) => (name ? { name, kind: name } : undefined),
      loadDiskette: async () => new MemoryDiskette(),
    });
    const notices = page.messages;
    manager.on('notice', (text) => notices.push(text));
    manager.on('opened', (session) => session.on('notice', (text) => notices.push(text)));
    await manager.restore();
    await pass();

    const tab = {
      device,
      manager,
      setups,
      notices,
      get session() {
        return manager.active;
      },
      async open(model, link, preset) {
        await manager.open(manager.setupFor(model), link, preset);
        await pass();
        return manager.active;
      },
      hide() {
        page.hide();
        manager.saveAll();
      },
      close() {
        tab.hide();
        manager.leave();
        page.close();
      },
      crash: page.crash,
      /** Ends the page by `close` or `crash`, and gives the page that follows it. */
      async reopen(how = 'close') {
        tab[how]();
        await pass();
        return openTab(device);
      },
      startGroup: () => startGroup(store, transport, 'https://relay.test/'),
      join: (other) =>
        joinGroup(store, transport, 'https://relay.test/', other.setups.store.state.group.code),
      async sync() {
        await exchange(store, new RelayCopy(store.state.group, transport, store.now));
        await pass();
      },
    };
    return tab;
  }

  return {
    pass,
    addDevice,
    hosts,
    openTab: () => addDevice().openTab(),
    hostOf: (session) => hosts[session.connection.checkpoint()?.id],
  };
}
