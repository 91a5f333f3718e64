// Block sends and buffer prints: starting, finishing and cancelling them.
import { characterTime } from '../../../core/line/framing.ts';
import { writeSendMark } from '../../ibm/editing.ts';
import { isProtected, setModified } from '../../ibm/fields.ts';
import { turnaroundOf } from '../../ibm/turnaround.ts';
import { pointerFor, reject, transmit, type Context, type Origin } from '../context.ts';
import { isLogicallyLocked } from '../keyboard/locks.ts';
import { HOME, newLine, startOfLine } from '../page/movement.ts';
import type { PrintOrder, Scope } from '../state.ts';
import { blockOf, printoutOf, spanOf } from './blocks.ts';
import { frameOf } from './line-settings.ts';

const SEND_NAMES = { page: 'Send Page', message: 'Send Message', line: 'Send Line' };

/** Without a scope it answers Read Buffer. */
export function startSend(context: Context, scope?: Scope): void {
  const { state } = context;
  finishSend(context);
  const { text, fields } = blockOf(state, scope ?? 'page');
  state.sending = { scope, fields };
  const name = scope ? SEND_NAMES[scope] : 'Read Buffer reply';
  transmit(context, text + turnaroundOf(state.settings), name);
}

export function pressSendKey(context: Context, scope: Scope): void {
  const { state } = context;
  if (!state.settings.online) state.lock = 'modeCheck';
  else if (isLogicallyLocked(state)) state.lock = 'disabledKey';
  else if (scope === 'message' && isProtected(state.page, state.page.cursor))
    state.lock = 'formatCheck';
  else {
    state.keysUnsent = true;
    startSend(context, scope);
  }
}

export function finishSend(context: Context): void {
  const { state } = context;
  if (!state.sending) return;
  const { scope, fields } = state.sending;
  state.sending = undefined;
  for (const { start } of fields) setModified(state.page, start, false);
  if (scope === 'line' && state.settings.newLineKey === 'cr') {
    state.page.cursor = startOfLine(context, state.page.cursor);
  } else if (scope) {
    moveOn(context, { scope, pointer: 'cursor' });
  }
}

function moveOn(context: Context, { scope, pointer }: PrintOrder): void {
  const { page } = context.state;
  if (scope === 'message') writeSendMark(page, page[pointer]);
  page[pointer] = scope === 'page' ? HOME : newLine(context, page[pointer]);
}

export function orderPrint(context: Context, scope: Scope, origin: Origin): void {
  const { state } = context;
  const pointer = pointerFor(context, origin);
  if (origin === 'keyboard' && arePrintKeysDisabled(context)) state.lock = 'disabledKey';
  else if (scope === 'message' && isProtected(state.page, state.page[pointer]))
    reject(context, origin);
  else if (state.printing) state.waitingPrint = { scope, pointer };
  else startPrint(context, { scope, pointer });
  context.stopsReceiving = true;
}

export function arePrintKeysDisabled({ state }: Context): boolean {
  return state.control.barsPrintKeys || isLogicallyLocked(state);
}

function startPrint(context: Context, order: PrintOrder): void {
  const { state } = context;
  const span = spanOf(state.page, order.scope, state.page[order.pointer]);
  state.printing = { ...order, text: printoutOf(state, span) };
  continuePrinting(context);
}

/** Under period timing, one character at each turn of the `print` timer. */
export function continuePrinting(context: Context): void {
  const { state, ports } = context;
  const { printing, settings, waitingPrint } = state;
  if (!printing) return;
  const count = settings.timing === 'period' ? 1 : printing.text.length;
  if (printing.text !== '') ports.print(printing.text.slice(0, count));
  printing.text = printing.text.slice(count);
  if (printing.text !== '') {
    return ports.timers.startWork('print', characterTime(frameOf(settings), settings.auxSpeed));
  }
  state.printing = state.waitingPrint = undefined;
  moveOn(context, printing);
  if (waitingPrint) startPrint(context, waitingPrint);
}

/** No turnaround character follows, and the cursor stays. */
export function cancel({ state, lineControl, ports }: Context): void {
  if (state.sending) {
    const unsent = lineControl.unsent - 1;
    for (const { start, following } of state.sending.fields) {
      if (following >= unsent) setModified(state.page, start, false);
    }
    lineControl.reset();
  }
  if (state.waitingRead === 'buffer') state.waitingRead = undefined;
  state.sending = state.printing = state.waitingPrint = undefined;
  ports.timers.stop('print');
}
