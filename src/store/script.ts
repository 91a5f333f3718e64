// A macro's text may hold steps besides typing. They stand between two private-use characters, which
// no key gives, so no macro of the first release has one, and that release refuses to type them.
import { fromReadable, toReadable } from './readable.ts';

const [OPEN, CLOSE] = ['\ue000', '\ue001'];
const STORED_STEP = /\ue000([A-Z]+) ?([^\ue001]*)\ue001/g;
const SECONDS = String.raw`\d{1,4}(?:\.\d{1,3})?`;
const READABLE_STEP = new RegExp(
  `<(?:(WAIT) +(?:"(.+?)"|([^<>"]+))|(PAUSE|TIMEOUT) +(${SECONDS})|(BREAK|HANGUP))>`,
  'gi',
);

export type Step =
  | { kind: 'type' | 'wait'; text: string }
  | { kind: 'pause' | 'timeout'; seconds: number }
  | { kind: 'break' | 'hangup' };

/** Replaces each match, and what lies between them. */
function convert<Result>(
  text: string,
  pattern: RegExp,
  ofMatch: (match: RegExpMatchArray) => Result,
  ofText: (text: string) => Result,
): Result[] {
  const results: Result[] = [];
  let at = 0;
  for (const match of text.matchAll(pattern)) {
    if (match.index > at) results.push(ofText(text.slice(at, match.index)));
    results.push(ofMatch(match));
    at = match.index + match[0].length;
  }
  return at < text.length ? [...results, ofText(text.slice(at))] : results;
}

/** A step of a later release counts as text, which no key gives. */
function stepOf([whole, name, value]: RegExpMatchArray): Step {
  const kind = name.toLowerCase();
  if (kind === 'break' || kind === 'hangup') return { kind };
  if (kind === 'wait') return { kind, text: value };
  const isTime = (kind === 'pause' || kind === 'timeout') && new RegExp(`^${SECONDS}$`).test(value);
  return isTime ? { kind, seconds: Number(value) } : { kind: 'type', text: whole };
}

export const stepsOf = (text: string): Step[] =>
  convert<Step>(text, STORED_STEP, stepOf, (typed) => ({ kind: 'type', text: typed }));

export const typedTextOf = (text: string): string =>
  stepsOf(text)
    .map((step) => (step.kind === 'type' ? step.text : ''))
    .join('');

/** `ATDT5551234<CR><WAIT "CONNECT">`. Text that only looks like a step has `<LT>` for its bracket. */
export function scriptToReadable(text: string): string {
  const spell = (step: Step): string => {
    if (step.kind === 'type')
      return toReadable(step.text).replace(/<(?=WAIT |PAUSE |TIMEOUT |BREAK>|HANGUP>)/gi, '<LT>');
    if (step.kind === 'wait')
      return `<WAIT "${toReadable(step.text).replaceAll('"', '<x22>').replaceAll('<SP>', ' ')}">`;
    return `<${step.kind.toUpperCase()}${'seconds' in step ? ` ${step.seconds}` : ''}>`;
  };
  return stepsOf(text).map(spell).join('');
}

export function scriptFromReadable(readable: string): string {
  const store = ([, wait, quoted, bare, timed, seconds, plain]: RegExpMatchArray): string =>
    `${OPEN}${(wait ?? timed ?? plain).toUpperCase()} ${wait ? fromReadable(quoted ?? bare) : (seconds ?? '')}${CLOSE}`;
  return convert(readable, READABLE_STEP, store, fromReadable).join('');
}
