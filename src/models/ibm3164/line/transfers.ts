// Send and read operations, from their start to what follows once they are over.
import { writeSendMark } from '../../ibm/editing.ts';
import { isProtected, setModified } from '../../ibm/fields.ts';
import { isField, lineAt, sendMarkOf } from '../../ibm/page.ts';
import { turnaroundOf } from '../../ibm/turnaround.ts';
import {
  addressInUse,
  isFromHost,
  pageOf,
  pointerOf,
  withTarget,
  type Context,
} from '../context.ts';
import { moveTo } from '../page/geometry.ts';
import { newLine, unprotectedFrom } from '../page/movement.ts';
import { allPages, type Page } from '../page/viewports.ts';
import { cancelPrinting } from '../printer/output.ts';
import type { Transfer } from '../state.ts';
import { composeBlock, type Extent } from './blocks.ts';
import { announcePage, sendAid, sendBlock, shiftIn, transmit } from './sending.ts';

export type SendExtent = Exclude<Extent, 'all'>;

export const SEND_AIDS: Readonly<Record<SendExtent, [sequence: string, name: string]>> = {
  page: ['8', 'Send AID'],
  message: [' 8', 'Send Message AID'],
  line: ['!8', 'Send Line AID'],
  field: ['"8', 'Auto Send AID'],
};

function begin(context: Context, fields: number[], move?: Transfer['move']): void {
  const { state } = context;
  const { settings } = state;
  const page = allPages(state.layout).indexOf(pageOf(context));
  const awaitsHost = settings.lockAndKeepMdt;
  // A read that follows a failed send is the same operation over again.
  const earlier = state.transfer?.awaitsHost && state.transfer.page === page && state.transfer;
  if (!earlier) finishTransfer(context);
  const tagged = awaitsHost || !state.sendsUnprotected ? fields : [];
  state.transfer = earlier
    ? {
        ...earlier,
        fields: [...new Set([...earlier.fields, ...tagged])],
        move: earlier.move ?? move,
      }
    : { page, fields: tagged, move, awaitsHost };
}

function sendText(context: Context, extent: Extent, at: number, moves: boolean): void {
  const origin = shiftIn(context) + announcePage(context);
  const { text, fields } = composeBlock(context, extent, at);
  const isMoving = moves && extent !== 'field' && extent !== 'all';
  begin(context, fields, isMoving ? { pointer: pointerOf(context), after: extent } : undefined);
  sendBlock(context, origin + text, `${isFromHost(context) ? 'Read' : 'Send'} ${extent}`);
}

/** The operator's send in block mode, once it has passed its checks. */
export function send(context: Context, extent: SendExtent, at: number): void {
  if (context.state.settings.sendFormat === 'text') return sendText(context, extent, at, true);
  if (extent === 'field') context.state.autoSentField = at;
  begin(context, []);
  sendAid(context, ...SEND_AIDS[extent]);
}

export function read(context: Context, extent: Extent): void {
  const { state } = context;
  const page = pageOf(context);
  // The cursor has left a field by the time that the host hears of it.
  const announced = extent === 'field' ? state.autoSentField : undefined;
  const at =
    announced !== undefined && announced < page.cells.length ? announced : addressInUse(context);
  state.autoSentField = undefined;
  sendText(context, extent, at, extent === 'message');
}

function moveOn(context: Context, page: Page, move: Transfer['move']): void {
  if (!move) return;
  const { pointer, after } = move;
  const { autoLineFeed, newLineKey } = context.state.settings;
  const at = page[pointer];
  if (after === 'page') return moveTo(page, pointer, unprotectedFrom(page, 0));
  if (after === 'message' && sendMarkOf(page) >= 0 && !isProtected(page, at))
    writeSendMark(page, at);
  if (after === 'message' || autoLineFeed || newLineKey === 'crlf')
    newLine(withTarget(context, page, pointer));
  else moveTo(page, pointer, lineAt(page, at).from);
}

/** Resets the modified-data tags, moves the cursor on and frees the keyboard. */
export function finishTransfer(context: Context): void {
  const { transfer } = context.state;
  if (!transfer) return;
  context.state.transfer = undefined;
  if (transfer.page < 0) return;
  const { fields, move } = transfer;
  const page = allPages(context.state.layout)[transfer.page];
  for (const start of fields) if (isField(page.cells[start])) setModified(page, start, false);
  moveOn(context, page, move);
}

/** A block that is still on its way ends in CAN, and the page stays as it was. */
export function cancel(context: Context): void {
  const { state, lineControl, ports } = context;
  state.keysLocked = false;
  cancelPrinting(context);
  if (!state.transfer) return;
  if (lineControl.unsent === 0 && !state.pause?.response) return finishTransfer(context);
  state.transfer = undefined;
  if (state.pause) state.pause.response = undefined;
  lineControl.state.queue.length = 0;
  ports.line.discardOutput();
  state.lrc.sent = 0;
  transmit(context, `\x18${turnaroundOf(context.state.settings)}`, 'Cancel', true);
}
