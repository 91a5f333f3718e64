// Block sends and buffer prints: starting, finishing and cancelling them.
import { characterTime } from '../../../core/line/framing.ts';
import { writeSendMark } from '../../ibm/editing.ts';
import { isProtected, setModified } from '../../ibm/fields.ts';
import { turnaroundOf } from '../../ibm/turnaround.ts';
import { blockOf, printoutOf, spanOf } from './blocks.ts';
import { frameOf } from './line-settings.ts';
import { pointerFor, reject, transmit, type Machine, type Origin } from '../context.ts';
import { isLogicallyLocked } from '../keyboard/locks.ts';
import { HOME, newLine, startOfLine } from '../page/movement.ts';
import type { PrintOrder, Scope } from '../state.ts';

const SEND_NAMES = { page: 'Send Page', message: 'Send Message', line: 'Send Line' };

/** Without a scope it answers Read Buffer. */
export function startSend(machine: Machine, scope?: Scope): void {
  const { state } = machine;
  finishSend(machine);
  const { text, fields } = blockOf(state, scope ?? 'page');
  state.sending = { scope, fields };
  const name = scope ? SEND_NAMES[scope] : 'Read Buffer reply';
  transmit(machine, text + turnaroundOf(state.settings), name);
}

export function pressSendKey(machine: Machine, scope: Scope): void {
  const { state } = machine;
  if (!state.settings.online) state.lock = 'modeCheck';
  else if (isLogicallyLocked(state)) state.lock = 'disabledKey';
  else if (scope === 'message' && isProtected(state.page, state.page.cursor))
    state.lock = 'formatCheck';
  else {
    state.keysUnsent = true;
    startSend(machine, scope);
  }
}

export function finishSend(machine: Machine): void {
  const { state } = machine;
  if (!state.sending) return;
  const { scope, fields } = state.sending;
  state.sending = undefined;
  for (const { start } of fields) setModified(state.page, start, false);
  if (scope === 'line' && state.settings.newLineKey === 'cr') {
    state.page.cursor = startOfLine(machine, state.page.cursor);
  } else if (scope) {
    moveOn(machine, { scope, pointer: 'cursor' });
  }
}

function moveOn(machine: Machine, { scope, pointer }: PrintOrder): void {
  const { page } = machine.state;
  if (scope === 'message') writeSendMark(page, page[pointer]);
  page[pointer] = scope === 'page' ? HOME : newLine(machine, page[pointer]);
}

export function orderPrint(machine: Machine, scope: Scope, origin: Origin): void {
  const { state } = machine;
  const pointer = pointerFor(machine, origin);
  if (origin === 'keyboard' && arePrintKeysDisabled(machine)) state.lock = 'disabledKey';
  else if (scope === 'message' && isProtected(state.page, state.page[pointer]))
    reject(machine, origin);
  else if (state.printing) state.waitingPrint = { scope, pointer };
  else startPrint(machine, { scope, pointer });
  machine.yields = true;
}

export function arePrintKeysDisabled({ state }: Machine): boolean {
  return state.control.barsPrintKeys || isLogicallyLocked(state);
}

function startPrint(machine: Machine, order: PrintOrder): void {
  const { state } = machine;
  const span = spanOf(state.page, order.scope, state.page[order.pointer]);
  state.printing = { ...order, text: printoutOf(state, span) };
  printOn(machine);
}

/** Under period timing, one character at each turn of the `print` timer. */
export function printOn(machine: Machine): void {
  const { state, ports } = machine;
  const { printing, settings, waitingPrint } = state;
  if (!printing) return;
  const count = settings.timing === 'period' ? 1 : printing.text.length;
  if (printing.text !== '') ports.print(printing.text.slice(0, count));
  printing.text = printing.text.slice(count);
  if (printing.text !== '') {
    return ports.timers.startWork('print', characterTime(frameOf(settings), settings.auxSpeed));
  }
  state.printing = state.waitingPrint = undefined;
  moveOn(machine, printing);
  if (waitingPrint) startPrint(machine, waitingPrint);
}

/** No turnaround character follows, and the cursor stays. */
export function cancel({ state, line, ports }: Machine): void {
  if (state.sending) {
    const unsent = line.unsent - 1;
    for (const { start, following } of state.sending.fields) {
      if (following >= unsent) setModified(state.page, start, false);
    }
    line.reset();
  }
  if (state.waitingRead === 'buffer') state.waitingRead = undefined;
  state.sending = state.printing = state.waitingPrint = undefined;
  ports.timers.stop('print');
}
