// What a field asks of the operator: must enter, must fill, right justify and auto send.
import { SPACE } from '../../../core/ascii.ts';
import { PROTECTED } from '../../../core/screen.ts';
import {
  fieldStart,
  isFormatted,
  isModified,
  isProtected,
  isUnprotected,
} from '../../ibm/fields.ts';
import { isNull } from '../../ibm/page.ts';
import { pageOf, soundAlarm, type Context } from '../context.ts';
import { fieldsIn, wholeFieldAt, type Field } from '../line/blocks.ts';
import { send, type SendExtent } from '../line/transfers.ts';
import { AUTO_SEND, fieldAt, fillOf, MUST_ENTER, NUMERIC } from '../page/attributes.ts';
import { isUsable, moveTo, usableAddress } from '../page/geometry.ts';
import type { Page } from '../page/viewports.ts';

const ZERO = 0x30;

export const isInNumericField = (page: Page): boolean =>
  !isProtected(page, page.cursor) && (fieldAt(page, page.cursor) & NUMERIC) !== 0;

function addressesOf(page: Page, { runs }: Field): number[] {
  return runs
    .flatMap(({ from, to }) => Array.from({ length: to - from }, (_, i) => from + i))
    .filter((at) => isUsable(page, at));
}

function isUnfilled(page: Page, field: Field): boolean {
  if (fillOf(field.attribute) !== 'must-fill' || !isModified(field)) return false;
  return addressesOf(page, field).some((at) => isNull(page.cells[at]));
}

function rightJustify(page: Page, field: Field): void {
  const fill = fillOf(field.attribute);
  if (fill !== 'zero' && fill !== 'space') return;
  const addresses = addressesOf(page, field);
  const data = addresses.map((at) => page.cells[at]).filter((cell) => !isNull(cell));
  if (data.length === 0) return;
  for (const at of addresses.reverse()) {
    page.cells[at] = data.pop() ?? (fill === 'zero' ? ZERO : SPACE);
  }
}

/** Sends unless a field objects. Then the cursor shows which. */
export function validateAndSend(context: Context, extent: SendExtent, at: number): void {
  const page = pageOf(context);
  if (isFormatted(page)) {
    if (!isProtected(page, at) && isUnfilled(page, wholeFieldAt(page, at))) {
      return soundAlarm(context, 'MUST FILL');
    }
    const missed = fieldsIn(page, extent, at).find(
      (field) => isUnprotected(field) && field.attribute & MUST_ENTER && !isModified(field),
    );
    if (missed) {
      moveTo(page, 'cursor', usableAddress(page, (missed.start + 1) % page.cells.length));
      return soundAlarm(context, 'MUST ENTER');
    }
  }
  send(context, extent, at);
}

/** Does something for the operator, and then what the field demands if the cursor has left it. */
export function withFieldExit(context: Context, action: () => void): void {
  const { state } = context;
  const { settings } = state;
  const page = pageOf(context);
  const { cursor } = page;
  if (!isFormatted(page) || isProtected(page, cursor)) return action();
  const start = fieldStart(page, cursor);
  const mustFill = fillOf(page.cells[start]) === 'must-fill';
  const before = mustFill && { ...page, cells: page.cells.slice(), window: { ...page.window } };
  action();
  if (!isFormatted(page) || fieldStart(page, cursor) !== start || state.transfer) return;
  const hasLeft = page.cursor === start || fieldStart(page, page.cursor) !== start;
  if (!hasLeft || page.cells[start] & PROTECTED) return;

  const field = wholeFieldAt(page, cursor);
  if (before && isUnfilled(page, field)) {
    // The key is not processed at all, even one that has typed into the field's last position.
    page.cells.set(before.cells);
    Object.assign(page, { cursor, window: before.window, fieldCount: before.fieldCount });
    return soundAlarm(context, 'MUST FILL');
  }
  rightJustify(page, field);
  const hasNews = isModified(field) || state.sendsUnprotected;
  if (field.attribute & AUTO_SEND && hasNews && settings.online) {
    validateAndSend(context, 'field', cursor);
  }
}
