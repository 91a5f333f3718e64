import { setViewport } from '@web/test-runner-commands';
import { expect } from 'chai';
import { preferences } from '../../../src/session/preferences.ts';
import { queryAll } from './find.ts';

const DEFAULT_PREFERENCES = preferences.values;
const PANEL_SIZE = { width: 400, height: 780 };

const cleanups = [];

/** Runs after the present test, last first. */
export const onCleanup = (cleanup) => void cleanups.push(cleanup);

function load(tag, properties) {
  return new Promise((onload, onerror) =>
    document.head.append(
      Object.assign(document.createElement(tag), { ...properties, onload, onerror }),
    ),
  );
}

before(async () => {
  await setViewport({ width: 1180, height: 820 });
  document.documentElement.lang = 'en';
  await load('link', { rel: 'stylesheet', href: '/src/ui/page.css' });
});

afterEach(async () => {
  for (const dialog of queryAll('kc-dialog')) dialog.close();
  while (cleanups.length > 0) await cleanups.pop()();
  preferences.set(DEFAULT_PREFERENCES);
  getSelection().removeAllRanges();
});

/** Puts an element on the page with these properties, in a box of a panel's size unless told. */
export async function mount(tag, properties = {}, { width, height } = PANEL_SIZE) {
  if (!customElements.get(tag)) throw new Error(`<${tag}> is not defined; import its file`);
  const element = Object.assign(document.createElement(tag), properties);
  const box = document.createElement('div');
  box.style.cssText = `position: fixed; inset: 0; width: ${width}px; height: ${height}px;
    overflow: auto; background: var(--sheet)`;
  box.tabIndex = 0;
  box.append(element);
  document.body.append(box);
  onCleanup(() => box.remove());
  await element.updateComplete;
  return element;
}

/** Replaces a property, such as one of the browser's functions, until the test ends. */
export function stub(object, name, value) {
  const original = Object.getOwnPropertyDescriptor(object, name);
  Object.defineProperty(object, name, { value, configurable: true, writable: true });
  onCleanup(() =>
    original ? Object.defineProperty(object, name, original) : Reflect.deleteProperty(object, name),
  );
}

/** Rules about the page as a whole, which the end-to-end tests check in the real app. */
const PAGE_RULES = [
  'region',
  'landmark-one-main',
  'page-has-heading-one',
  'document-title',
  'bypass',
];

export async function assertAccessible(scope = document.body) {
  if (!globalThis.axe) await load('script', { src: '/node_modules/axe-core/axe.min.js' });
  const rules = Object.fromEntries(PAGE_RULES.map((id) => [id, { enabled: false }]));
  const { violations } = await globalThis.axe.run(scope, { rules, resultTypes: ['violations'] });
  const describe = ({ id, nodes }) =>
    `${id}: ${nodes.map(({ target }) => target.flat().at(-1)).join('; ')}`;
  expect(violations.map(describe)).to.deep.equal([]);
}
