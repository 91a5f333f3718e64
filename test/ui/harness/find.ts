import { computeAccessibleName, getRole } from 'dom-accessibility-api';
import { eventually } from './wait.ts';

// Each search looks through shadow roots and slots. A string must match a name whole, and may
// match any part of a text. `scope` defaults to what the user can reach: the open dialog, or the page.

function childrenOf(node) {
  const assigned = node instanceof HTMLSlotElement ? node.assignedNodes() : [];
  return assigned.length > 0 ? assigned : [...(node.shadowRoot ?? node).childNodes];
}

function elementsIn(node, found = []) {
  for (const child of childrenOf(node)) {
    if (!(child instanceof Element)) continue;
    found.push(child);
    elementsIn(child, found);
  }
  return found;
}

const reachable = () => queryAll('dialog:modal', document.body).at(-1) ?? document.body;
const oneLine = (text) => text.replace(/\s+/g, ' ').trim();
const isShown = (element) =>
  element.checkVisibility() || getComputedStyle(element).display === 'contents';

export const queryAll = (selector, scope = document.body) =>
  elementsIn(scope).filter((element) => element.matches(selector));

export const query = (selector, scope) => queryAll(selector, scope)[0];

export const nameOf = (element) => oneLine(computeAccessibleName(element));

function hasName(element, name) {
  if (name === undefined) return true;
  return name instanceof RegExp ? name.test(nameOf(element)) : nameOf(element) === name;
}

/** The visible elements with this role, and this name if one is given. It does not wait. */
export function allByRole(role, name, scope = reachable()) {
  return [scope, ...elementsIn(scope)].filter(
    (element) => getRole(element) === role && isShown(element) && hasName(element, name),
  );
}

function onlyOne(found, description, others) {
  if (found.length === 1) return found[0];
  throw new Error(
    `found ${found.length} of ${description}, among: ${others().map(nameOf).join(' | ')}`,
  );
}

/** Waits until there is exactly one such element. */
export const byRole = (role, name, scope) =>
  eventually(() =>
    onlyOne(allByRole(role, name, scope), `${role} ${name ?? ''}`, () =>
      allByRole(role, undefined, scope),
    ),
  );

/** Waits for the one field with this label. */
export const byLabel = (label, scope) =>
  eventually(() => {
    const fields = queryAll('input, select, textarea', scope ?? reachable()).filter(isShown);
    const found = fields.filter((field) => hasName(field, label));
    return onlyOne(found, `field ${label}`, () => fields);
  });

/** Waits for the first element that matches, for what has no role: a page hook or a tag. */
export const bySelector = (selector, scope) =>
  eventually(() => {
    const element = query(selector, scope);
    if (!element) throw new Error(`nothing matches ${selector}`);
    return element;
  });

/** The text that is shown, on one line. */
export function textOf(scope = document.body) {
  const read = (node) => {
    if (node instanceof Text) return node.data;
    if (!(node instanceof Element) || !isShown(node)) return '';
    const text = childrenOf(node).map(read).join('');
    return getComputedStyle(node).display === 'inline' ? text : ` ${text} `;
  };
  return oneLine(read(scope));
}

export const untilText = (expected, scope) =>
  eventually(() => {
    const text = textOf(scope);
    if (expected instanceof RegExp ? expected.test(text) : text.includes(expected)) return;
    throw new Error(`${expected} is not in: ${text.slice(0, 2000)}`);
  });

export function focusedElement() {
  let element = document.activeElement;
  while (element.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
  return element;
}
