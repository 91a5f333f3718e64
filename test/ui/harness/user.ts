import { executeServerCommand, sendKeys } from '@web/test-runner-commands';
import { byLabel, byRole, bySelector, nameOf } from './find.ts';
import { stub } from './page.ts';
import { eventually, nextFrame, until } from './wait.ts';

const isName = (target) => typeof target === 'string' || target instanceof RegExp;
const fieldFor = (target) => (isName(target) ? byLabel(target) : target);

function fire(element, ...names) {
  for (const name of names) {
    element.dispatchEvent(new Event(name, { bubbles: true, composed: name === 'input' }));
  }
}

function checkReachable(element) {
  if (element.matches(':disabled')) throw new Error(`${nameOf(element)} is disabled`);
  element.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  const { x, y, width, height } = element.getBoundingClientRect();
  const hit = element.getRootNode().elementFromPoint(x + width / 2, y + height / 2);
  if (!element.contains(hit)) throw new Error(`${nameOf(element)} is covered or out of view`);
}

/** Taps the button with this name, or an element. It waits until a finger could reach it. */
export async function tap(target, scope) {
  const element = await eventually(async () => {
    const found = await (isName(target) ? byRole('button', target, scope) : target);
    checkReachable(found);
    return found;
  });
  const init = { bubbles: true, composed: true, cancelable: true, pointerType: 'touch' };
  element.dispatchEvent(new PointerEvent('pointerdown', init));
  element.focus();
  element.dispatchEvent(new PointerEvent('pointerup', init));
  element.dispatchEvent(new PointerEvent('click', { ...init, detail: 1 }));
  await nextFrame();
}

/** Gives the field with this label, or an element, a new value: a text, a number or an option. */
export async function fill(target, value) {
  const field = await fieldFor(target);
  field.focus();
  const option = [...(field.options ?? [])].find(({ label }) => label === value);
  field.value = option?.value ?? value;
  if (field.selectedIndex === -1) throw new Error(`${nameOf(field)} has no option ${value}`);
  fire(field, 'input', 'change');
  await nextFrame();
}

/** Presses real hardware keys, named as Playwright names them: `Escape`, `Shift+Tab`. */
export async function press(...keys) {
  for (const key of keys) await sendKeys({ press: key });
}

/** Types on a real hardware keyboard, into whatever has the focus. */
export const type = (text) => sendKeys({ type: text });

/** Sends `[method, params]` commands of the Chrome DevTools Protocol, for real touches and the like. */
export const devtools = (...commands) => executeServerCommand('devtools', commands);

export function paste(element, text) {
  const clipboardData = new DataTransfer();
  clipboardData.setData('text/plain', text);
  element.dispatchEvent(
    new ClipboardEvent('paste', { clipboardData, bubbles: true, composed: true }),
  );
}

/** Answers the file chooser. `content` is a string or bytes. */
export async function chooseFile(name, content, scope) {
  const input = await bySelector('input[type=file]', scope);
  const transfer = new DataTransfer();
  transfer.items.add(new File([content], name));
  input.files = transfer.files;
  fire(input, 'input', 'change');
}

/** Taps a button, or runs a function, and gives the `File` that the page then saves. */
export async function download(target) {
  let link;
  stub(HTMLAnchorElement.prototype, 'click', function () {
    link = { href: this.href, name: this.download };
  });
  await (typeof target === 'function' ? target() : tap(target));
  const { href, name } = await until(() => link);
  const blob = await (await fetch(href)).blob();
  return new File([blob], name, { type: blob.type });
}
