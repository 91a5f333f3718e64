import 'fake-indexeddb/auto';
import { IDBFactory } from 'fake-indexeddb';
import { createDevice } from '../../src/store/device.ts';
import { StorageProblems } from '../../src/store/problems.ts';
import { Unsaved } from '../../src/store/unsaved.ts';

export const storageFull = () => new DOMException('', 'QuotaExceededError');

/** Every IndexedDB write fails until `restore()` is called on the result. */
export const fillStorage = (t) =>
  t.mock.method(IDBObjectStore.prototype, 'put', () => {
    throw storageFull();
  }).mock;

/** One device's IndexedDB and localStorage, and tabs that share them. */
export function simulatedBrowser() {
  const factory = new IDBFactory();
  const items = new Map();
  const pages = new Set();
  const locks = new Map();

  function openTab() {
    const page = new EventTarget();
    pages.add(page);
    const tellOthers = (type, data) => {
      for (const other of pages) {
        if (other !== page)
          setImmediate(
            () => pages.has(other) && other.dispatchEvent(new MessageEvent(type, { data })),
          );
      }
    };
    page.localStorage = {
      get length() {
        return items.size;
      },
      key: (index) => [...items.keys()][index] ?? null,
      getItem: (key) => items.get(key) ?? null,
      removeItem: (key) => pages.has(page) && items.delete(key),
      setItem(key, text) {
        if (!pages.has(page)) return;
        items.set(key, text);
        tellOthers('storage');
      },
    };
    const messages = [];
    const problems = new StorageProblems();
    problems.subscribe((message) => messages.push(message));
    const device = createDevice(factory, problems);
    return {
      factory,
      device,
      messages,
      unsaved: new Unsaved(page, device),
      tabs: {
        postMessage: (data) => tellOthers('message', data),
        addEventListener: (type, listener) => page.addEventListener(type, listener),
      },
      /** Stands in for Web Locks. A closed tab's locks are free. */
      async claim(name) {
        if (pages.has(locks.get(name))) return undefined;
        locks.set(name, page);
        return () => locks.get(name) === page && locks.delete(name);
      },
      get isOpen() {
        return pages.has(page);
      },
      crash: () => pages.delete(page),
      hide: () => page.dispatchEvent(new Event('visibilitychange')),
      /** What the tab has begun in IndexedDB may still finish, as in a real browser. */
      close() {
        page.dispatchEvent(new Event('pagehide'));
        pages.delete(page);
      },
    };
  }

  return { factory, items, openTab };
}
