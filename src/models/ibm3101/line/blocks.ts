// What a span of the page becomes on its way to the host or the printer (2.3.1, 2.3.2, fig. A-3).
import { NUL, SPACE } from '../../../core/ascii.ts';
import { HIDDEN } from '../../../core/screen.ts';
import { encodeAddress } from '../../ibm/addressing.ts';
import { joinLines, linesOf, messageAt, withoutTrailingNulls } from '../../ibm/block-send.ts';
import {
  attributeOf,
  fieldParts,
  fieldStart,
  isModified,
  isUnprotected,
  type FieldPart,
} from '../../ibm/fields.ts';
import {
  CODE,
  ERROR_SYMBOL,
  lineAt,
  SEND_MARK,
  wholePage,
  type Page,
  type Span,
} from '../../ibm/page.ts';
import type { Control } from '../commands/control-byte.ts';
import { attributeBits, attributeGraphic } from '../page/attributes.ts';
import { withShifts } from '../page/character-sets.ts';
import type { Scope, Sending, State } from '../state.ts';

const startField = (attribute: number): string => `\x1b3${attributeGraphic(attribute)}`;
const setBufferAddress = (page: Page, at: number): string =>
  `\x1bX${encodeAddress(page, at % page.cells.length)}`;
const asControl = (attribute: number): string => String.fromCharCode(attributeBits(attribute));

export function spanOf(page: Page, scope: Scope, at: number): Span {
  return scope === 'page'
    ? wholePage(page)
    : scope === 'line'
      ? lineAt(page, at)
      : messageAt(page, at);
}

/** The stored codes of a span with no attribute in it. */
function codesOf({ page, operation }: State, { from, to }: Span): string {
  let codes = '';
  for (let at = from; at < to; at++) {
    const code = page.cells[at] & CODE;
    const isBlank = code === NUL || code === SEND_MARK || code === ERROR_SYMBOL;
    codes += String.fromCharCode(isBlank && operation !== 'transparent' ? SPACE : code);
  }
  return codes;
}

const suppressesNulls = ({ settings, operation }: State): boolean =>
  settings.nullSuppress && operation === 'normal';

function trimmed(state: State, span: Span): Span {
  return suppressesNulls(state) ? withoutTrailingNulls(state.page, span) : span;
}

function sentText(state: State, span: Span): string {
  const codes = codesOf(state, trimmed(state, span));
  // A Katakana model takes small letters from the host, but has no way to send them.
  const hasCapitalsOnly = state.settings.language === 'katakana';
  return withShifts(hasCapitalsOnly ? codes.replace(/[a-z]+/g, (run) => run.toUpperCase()) : codes);
}

/** A block without its turnaround character. */
export interface Block extends Pick<Sending, 'fields'> {
  text: string;
}

export function blockOf(state: State, scope: Scope): Block {
  const { page } = state;
  const span = spanOf(page, scope, page.cursor);
  if (scope === 'message' && span.from === span.to) return { text: '', fields: [] };
  if (page.fieldCount === 0) return { text: unformattedText(state, scope, span), fields: [] };
  return formattedBlock(state, span);
}

function unformattedText(state: State, scope: Scope, span: Span): string {
  if (!suppressesNulls(state)) return sentText(state, span);
  const { page, settings } = state;
  const lines = linesOf(page, span).map((line) => sentText(state, line));
  if (lines.every((line) => line === '')) return '';
  // The cursor's line is the last of a message, even where the cursor is at its start.
  if (scope === 'message' && span.to % page.cols === 0) lines.push('');
  return joinLines(lines, scope === 'page', settings);
}

const IS_SENT: Readonly<Record<Control['sends'], (part: FieldPart) => boolean>> = {
  all: () => true,
  unprotected: isUnprotected,
  modified: isModified,
};

function formattedBlock(state: State, span: Span): Block {
  const { page, operation, control } = state;
  const sends = operation === 'normal' ? control.sends : 'all';
  const headingOf = ({ from, opens, attribute }: FieldPart): string => {
    if (sends === 'modified') return setBufferAddress(page, from);
    return !opens ? '' : operation === 'transparent' ? asControl(attribute) : startField(attribute);
  };
  let text = '';
  const begun: { start: number; after: number }[] = [];
  for (const part of fieldParts(page, span).filter(IS_SENT[sends])) {
    text += headingOf(part);
    // A field with no heading is under way with its first character.
    begun.push({ start: part.start, after: text.length || 1 });
    text += sentText(state, part);
  }
  text ||=
    sends === 'modified'
      ? setBufferAddress(page, span.from)
      : startField(attributeOf(page, fieldStart(page, span.from)));
  // In the other two modes an attribute is sent as data, and stays as it is.
  const tagged = operation === 'normal' ? begun : [];
  return {
    text,
    fields: tagged.map(({ start, after }) => ({ start, following: text.length - after })),
  };
}

function printedPart(state: State, part: FieldPart): string {
  const { fieldsSuspended } = state.page;
  const heading = !part.opens ? '' : fieldsSuspended ? asControl(part.attribute) : ' ';
  const isHidden = (part.attribute & HIDDEN) !== 0 && !fieldsSuspended;
  return heading + (isHidden ? ' '.repeat(part.to - part.from) : codesOf(state, part));
}

export function printoutOf(state: State, span: Span): string {
  const { page, settings } = state;
  const lineEnd = `\r\n${'\x7f'.repeat(settings.timeFill)}`;
  const printedLine = (line: Span): string =>
    withShifts(
      fieldParts(page, trimmed(state, line))
        .map((part) => printedPart(state, part))
        .join(''),
    );
  return linesOf(page, span)
    .map((line) => printedLine(line) + lineEnd)
    .join('');
}
