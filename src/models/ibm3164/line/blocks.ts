// The text formats of the main port: what a send or a read takes from a page.
import { TOP_HALF, WIDE } from '../../../core/screen.ts';
import { joinLines, linesOf, messageAt, withoutTrailingNulls } from '../../ibm/block-send.ts';
import {
  fieldParts,
  fieldStart,
  isFormatted,
  isModified,
  isUnprotected,
  nextAttribute,
  type FieldPart,
} from '../../ibm/fields.ts';
import { colOf, lineAt, rowOf, sendMarkOf, wholePage, type Span } from '../../ibm/page.ts';
import { pageOf, type Context } from '../context.ts';
import {
  CHARACTER_ATTRIBUTE,
  characterAttributeResponse,
  fieldAttributeResponse,
} from '../page/attributes.ts';
import { addressResponse, capacityOf, isUsable } from '../page/geometry.ts';
import type { Page } from '../page/viewports.ts';
import { encodeCharacter } from './sending.ts';

export type Extent = 'page' | 'message' | 'line' | 'field' | 'all';

export interface Block {
  text: string;
  /** The addresses of the attributes of the fields in it. */
  fields: number[];
}

/** A field, or its share of a span. It has two runs if it wraps round the end of the page. */
export interface Field extends FieldPart {
  runs: Span[];
}

const LINE_ATTRIBUTE_RESPONSES: Readonly<Record<number, string>> = {
  [WIDE]: '\x1b!4',
  [TOP_HALF]: '\x1b"4',
  [TOP_HALF | WIDE]: '\x1b#4',
};

/** With two fields or more, a message whose mark lies ahead runs round the end of the page. */
function messageSpans(page: Page, at: number): Span[] {
  const mark = page.fieldCount > 1 ? sendMarkOf(page) : -1;
  const start = mark > at ? [{ from: lineAt(page, mark).to, to: page.cells.length }] : [];
  return [...start, messageAt(page, at)];
}

/** What an operation covers, in the order in which it goes out. */
export function spansOf(page: Page, extent: Extent, at: number): Span[] {
  if (extent === 'message') return messageSpans(page, at);
  return [extent === 'page' || extent === 'all' ? wholePage(page) : lineAt(page, at)];
}

/** A field that goes on from one span into the next comes in one piece. */
function fieldsAlong(page: Page, spans: readonly Span[]): Field[] {
  const fields: Field[] = [];
  for (const part of spans.flatMap((span) => fieldParts(page, span))) {
    if (part.opens || fields.length === 0) fields.push({ ...part, runs: [part] });
    else fields[fields.length - 1].runs.push(part);
  }
  return fields;
}

/** The cells before the first attribute of the page come last, with the field that they end. */
function fieldsOfPage(page: Page): Field[] {
  const first = nextAttribute(page, 0);
  return fieldsAlong(page, [
    { from: first, to: page.cells.length },
    { from: 0, to: first },
  ]);
}

export function wholeFieldAt(page: Page, at: number): Field {
  const start = fieldStart(page, at);
  return fieldsOfPage(page).find((field) => field.start === start) as Field;
}

/** The fields of a formatted page that an operation covers. */
export function fieldsIn(page: Page, extent: Extent, at: number): Field[] {
  if (extent === 'page') return fieldsOfPage(page);
  if (extent === 'field') return [wholeFieldAt(page, at)];
  return fieldsAlong(page, spansOf(page, extent, at));
}

/** Writes one block. The host takes each block, and each field, to start with no attribute. */
class BlockWriter {
  private attribute = 0;
  private readonly page: Page;
  private readonly isReadAll: boolean;
  private readonly suppressesNulls: boolean;

  constructor(
    private readonly context: Context,
    private readonly extent: Extent,
  ) {
    this.page = pageOf(context);
    this.isReadAll = extent === 'all';
    this.suppressesNulls = context.state.settings.nullSuppress && !this.isReadAll;
  }

  lines(span: Span): string {
    const { page, context, extent } = this;
    const lines = linesOf(page, span)
      .filter(({ from }) => capacityOf(page, rowOf(page, from)) > 0)
      .map((line) => {
        const size = LINE_ATTRIBUTE_RESPONSES[page.rowSizes[rowOf(page, line.from)]] ?? '';
        return size + this.runs([line], context.state.sendsCharacterAttributes);
      });
    if (!this.suppressesNulls) return lines.join('');
    // The cursor's line is the last of a message, even where the cursor is at its start.
    if (extent === 'message' && colOf(page, span.to) === 0) lines.push('');
    return joinLines(lines, extent === 'page', context.state.settings);
  }

  modifiedField({ runs }: Field): string {
    const { page, context } = this;
    const address = addressResponse(page, runs[0].from % page.cells.length, 'X');
    return address + this.runs(runs, context.state.sendsCharacterAttributes);
  }

  wholeField({ attribute, runs, opens }: Field): string {
    if (this.isReadAll && !opens) return this.runs(runs, true);
    this.attribute = 0;
    const { programColor } = this.context.state;
    return fieldAttributeResponse(attribute, programColor) + this.runs(runs, true);
  }

  private runs(runs: readonly Span[], withAttributes: boolean): string {
    const { page, context, isReadAll } = this;
    let text = '';
    for (const { from, to } of this.suppressesNulls ? trimmed(page, runs) : runs) {
      for (let at = from; at < to; at++) {
        if (page.hasSizedRows && !isReadAll && !isUsable(page, at)) continue;
        const cell = page.cells[at];
        if (withAttributes || isReadAll) text += this.attributeChange(cell);
        text += encodeCharacter(context, cell);
      }
    }
    return text;
  }

  private attributeChange(cell: number): string {
    const attribute = cell & CHARACTER_ATTRIBUTE;
    if (attribute === this.attribute) return '';
    this.attribute = attribute;
    return characterAttributeResponse(cell, this.context.state.programColor);
  }
}

function trimmed(page: Page, runs: readonly Span[]): Span[] {
  if (runs.length === 0) return [];
  const last = withoutTrailingNulls(page, runs[runs.length - 1]);
  return last.to > last.from ? [...runs.slice(0, -1), last] : trimmed(page, runs.slice(0, -1));
}

export function composeBlock(context: Context, extent: Extent, at: number): Block {
  const { state } = context;
  const page = pageOf(context);
  const writer = new BlockWriter(context, extent);
  if (!isFormatted(page)) return { text: writer.lines(spansOf(page, extent, at)[0]), fields: [] };
  const isWhole = extent === 'all' || state.sendsUnprotected;
  const isWanted = state.sendsUnprotected ? isUnprotected : isModified;
  const fields = fieldsIn(page, extent, at).filter((field) => extent === 'all' || isWanted(field));
  const texts = fields.map((field) =>
    isWhole ? writer.wholeField(field) : writer.modifiedField(field),
  );
  return { text: texts.join(''), fields: fields.map(({ start }) => start) };
}
