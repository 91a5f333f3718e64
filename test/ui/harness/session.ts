import { entryFor } from '../../../src/registry.ts';
import { pageEnvironment } from '../../../src/session/environment.ts';
import { SessionManager } from '../../../src/session/session-manager.ts';
import { createSetup, deleteSetup } from '../../../src/store/manage.ts';
import { openSetups } from '../../../src/store/open-setups.ts';
import { FakeLink } from './fake-link.ts';
import { onCleanup } from './page.ts';

export { FakeLink };

const requestDone = (request) =>
  new Promise((resolve, reject) => Object.assign(request, { onsuccess: resolve, onerror: reject }));

// All test files share one browser profile, so each starts by emptying it.
localStorage.clear();
for (const { name } of await indexedDB.databases()) {
  await requestDone(indexedDB.deleteDatabase(name));
}

/** A session manager with no sessions. Its sessions, and every setup, are gone after the test. */
export async function openManager() {
  const setups = await openSetups();
  const manager = new SessionManager(pageEnvironment(setups, (problem) => manager.report(problem)));
  onCleanup(() => {
    for (const session of manager.sessions) session.close();
    for (const { id } of setups.list()) deleteSetup(setups, id);
  });
  return manager;
}

/**
 * Opens a session on a new setup, which stores `settings`. It is on line on a `FakeLink` under the
 * Unix host preset, unless `choice` names a real kind of link, such as `{ kind: 'practice' }`.
 * `inUse` changes settings after the preset has.
 */
export async function openSession(model, { name, settings, inUse, choice, manager } = {}) {
  manager ??= await openManager();
  const { setups } = manager;
  const setup = setups.get(createSetup(setups, model, name ?? entryFor(model).name, settings));
  await manager.open(setup, choice ?? { kind: 'local' }, choice ? undefined : 'unix');
  const session = manager.active;
  const link = new FakeLink();
  const notices = [];
  session.on('notice', (text) => notices.push(text));
  if (inUse) session.terminal.configure(inUse);
  if (!choice) {
    session.choice = { kind: 'websocket', url: 'ws://host.test/' };
    session.connection.attach(link);
  }
  const { host, sent, hangUp } = link;
  return {
    session,
    terminal: session.terminal,
    manager,
    setups,
    link,
    host,
    sent,
    hangUp,
    notices,
  };
}
