// Send and read operations, from their start to what follows once they are over.
import { writeSendMark } from '../../ibm/editing.ts';
import { isProtected, setModified } from '../../ibm/fields.ts';
import { isField, lineAt, sendMarkOf } from '../../ibm/page.ts';
import { turnaroundOf } from '../../ibm/turnaround.ts';
import { composeBlock, type Extent } from './blocks.ts';
import { moveTo } from '../page/geometry.ts';
import type { Machine } from '../context.ts';
import { newLine, unprotectedFrom } from '../page/movement.ts';
import { cancelPrinting } from '../printer/output.ts';
import { announcePage, sendAid, sendBlock, shiftIn, transmit } from './sending.ts';
import type { Transfer } from '../state.ts';

export type SendExtent = Exclude<Extent, 'all'>;

export const SEND_AIDS: Readonly<Record<SendExtent, [sequence: string, name: string]>> = {
  page: ['8', 'Send AID'],
  message: [' 8', 'Send Message AID'],
  line: ['!8', 'Send Line AID'],
  field: ['"8', 'Auto Send AID'],
};

function begin(machine: Machine, fields: number[], move?: Transfer['move']): void {
  const { page, state, settings } = machine;
  const awaitsHost = settings.lockAndKeepMdt;
  // A read that follows a failed send is the same operation over again.
  const earlier = state.transfer?.awaitsHost && state.transfer.page === page && state.transfer;
  if (!earlier) finishTransfer(machine);
  const tagged = awaitsHost || !state.sendsUnprotected ? fields : [];
  state.transfer = earlier
    ? {
        ...earlier,
        fields: [...new Set([...earlier.fields, ...tagged])],
        move: earlier.move ?? move,
      }
    : { page, fields: tagged, move, awaitsHost };
}

function sendText(machine: Machine, extent: Extent, at: number, moves: boolean): void {
  const origin = shiftIn(machine) + announcePage(machine);
  const { text, fields } = composeBlock(machine, extent, at);
  const isMoving = moves && extent !== 'field' && extent !== 'all';
  begin(machine, fields, isMoving ? { pointer: machine.pointer, after: extent } : undefined);
  sendBlock(machine, origin + text, `${machine.isHost ? 'Read' : 'Send'} ${extent}`);
}

/** The operator's send in block mode, once it has passed its checks. */
export function send(machine: Machine, extent: SendExtent, at: number): void {
  if (machine.settings.sendFormat === 'text') return sendText(machine, extent, at, true);
  if (extent === 'field') machine.state.autoSentField = at;
  begin(machine, []);
  sendAid(machine, ...SEND_AIDS[extent]);
}

export function read(machine: Machine, extent: Extent): void {
  const { state, page } = machine;
  // The cursor has left a field by the time that the host hears of it.
  const announced = extent === 'field' ? state.autoSentField : undefined;
  const at = announced !== undefined && announced < page.cells.length ? announced : machine.at;
  state.autoSentField = undefined;
  sendText(machine, extent, at, extent === 'message');
}

function moveOn(machine: Machine, page: Transfer['page'], move: Transfer['move']): void {
  if (!move) return;
  const { pointer, after } = move;
  const { autoLineFeed, newLineKey } = machine.settings;
  const at = page[pointer];
  if (after === 'page') return moveTo(page, pointer, unprotectedFrom(page, 0));
  if (after === 'message' && sendMarkOf(page) >= 0 && !isProtected(page, at))
    writeSendMark(page, at);
  if (after === 'message' || autoLineFeed || newLineKey === 'crlf')
    newLine(machine.on(page, pointer));
  else moveTo(page, pointer, lineAt(page, at).from);
}

/** Resets the modified-data tags, moves the cursor on and frees the keyboard. */
export function finishTransfer(machine: Machine): void {
  const { transfer } = machine.state;
  if (!transfer) return;
  machine.state.transfer = undefined;
  const { page, fields, move } = transfer;
  for (const start of fields) if (isField(page.cells[start])) setModified(page, start, false);
  moveOn(machine, page, move);
}

/** A block that is still on its way ends in CAN, and the page stays as it was. */
export function cancel(machine: Machine): void {
  const { state, line, ports } = machine;
  state.keysLocked = false;
  cancelPrinting(machine);
  if (!state.transfer) return;
  if (line.unsent === 0 && !state.pause?.response) return finishTransfer(machine);
  state.transfer = undefined;
  if (state.pause) state.pause.response = undefined;
  line.state.queue.length = 0;
  ports.line.discardOutput();
  state.lrc.sent = 0;
  transmit(machine, `\x18${turnaroundOf(machine.settings)}`, 'Cancel', true);
}
