// The text format of the auxiliary port.
import { SPACE } from '../../../core/ascii.ts';
import { HIDDEN } from '../../../core/screen.ts';
import { linesOf, withoutTrailingNulls } from '../../ibm/block-send.ts';
import { isField, rowOf, type Span } from '../../ibm/page.ts';
import { addressInUse, pageOf, type Context, type Fault } from '../context.ts';
import { spansOf } from '../line/blocks.ts';
import { fieldAt } from '../page/attributes.ts';
import { ASCII, codeOf, isGraphic, setOf } from '../page/character-sets.ts';
import { capacityOf, scaleOf } from '../page/geometry.ts';
import { SCREEN_COLS, SCREEN_ROWS, shownPage, type Page } from '../page/viewports.ts';
import { isPrinterBacklogged, toPrinter } from './output.ts';

type PrintExtent = 'page' | 'message' | 'line' | 'viewport' | 'screen';

/** The cells of one line as ASCII. Undefined for the lower row of a double-height line. */
function textOf({ state: { settings } }: Context, page: Page, line: Span): string | undefined {
  const row = rowOf(page, line.from);
  if (capacityOf(page, row) === 0) return undefined;
  const held = { from: line.from, to: Math.min(line.to, row * page.cols + capacityOf(page, row)) };
  const { from, to } = settings.printNullSuppress ? withoutTrailingNulls(page, held) : held;
  let field = fieldAt(page, from);
  let text = '';
  for (const cell of page.cells.subarray(from, to)) {
    if (isField(cell)) field = cell;
    const prints = !isField(cell) && !((cell | field) & HIDDEN) && setOf(cell) === ASCII;
    const code = prints && isGraphic(cell) ? codeOf(cell) : SPACE;
    text += String.fromCharCode(code).padEnd(scaleOf(page, row));
  }
  return text;
}

/** What shows of the page on one row of its viewport. */
function windowText(context: Context, page: Page, viewportRow: number): string | undefined {
  const row = page.window.top + viewportRow;
  const scale = scaleOf(page, row);
  const from = row * page.cols + Math.floor(page.window.left / scale);
  return textOf(context, page, { from, to: from + page.viewport.cols / scale });
}

function screenText(context: Context, row: number): string | undefined {
  const pages = context.state.layout.partitions
    .map(shownPage)
    .filter(({ viewport }) => row >= viewport.top && row < viewport.top + viewport.rows)
    .sort((one, other) => one.viewport.left - other.viewport.left);
  let text = '';
  for (const page of pages) {
    const part = windowText(context, page, row - page.viewport.top);
    if (part === undefined) return undefined;
    if (part !== '') text = text.padEnd(page.viewport.left) + part;
  }
  return text;
}

function linesFor(
  context: Context,
  extent: PrintExtent,
): { width: number; lines: (string | undefined)[] } {
  const page = pageOf(context);
  if (extent === 'screen') {
    const lines = Array.from({ length: SCREEN_ROWS }, (_, row) => screenText(context, row));
    return { width: SCREEN_COLS, lines };
  }
  if (extent === 'viewport') {
    const { rows, cols } = page.viewport;
    const lines = Array.from({ length: rows }, (_, row) => windowText(context, page, row));
    return { width: cols, lines };
  }
  const spans = spansOf(page, extent, addressInUse(context)).flatMap((span) => linesOf(page, span));
  return { width: page.cols, lines: spans.map((line) => textOf(context, page, line)) };
}

export function print(context: Context, extent: PrintExtent): Fault {
  if (isPrinterBacklogged(context)) return 'inapplicable';
  const { lineEnd, timeFill, printEol } = context.state.settings;
  const ending = (lineEnd === 'cr' ? '\r' : '\r\n') + '\x7f'.repeat(timeFill);
  const { width, lines } = linesFor(context, extent);
  for (const line of lines) {
    if (line === undefined) continue;
    toPrinter(context, line.length < width || printEol ? line + ending : line);
    context.state.printer.printing = true;
  }
  return undefined;
}
