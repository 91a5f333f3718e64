// The way to the host, or inbound: turnaround and check characters, the response delay,
// and character sets.
import { SPACE } from '../../../core/ascii.ts';
import { turnaroundOf } from '../../ibm/turnaround.ts';
import { formatList } from '../commands/parameters.ts';
import { isFromHost, pageOf, partitionOf, pauseInput, type Context } from '../context.ts';
import { ASCII, codeOf, isGraphic, LITERAL, setOf } from '../page/character-sets.ts';
import { trace } from '../printer/trace.ts';

/** On a half-duplex line, so many answers wait for the host's turnaround character and no more. */
const MAX_QUEUED_ANSWERS = 64;

/** Hands text to the line as it is. */
export function emit(context: Context, text: string, name?: string, turnsAround = true): void {
  trace(context, 'send', text);
  context.lineControl.transmit(text, name, turnsAround);
  if (context.lineControl.state.queue.length > MAX_QUEUED_ANSWERS) context.lineControl.endReceive();
  context.stopsReceiving = true;
}

/** Text that `turnsAround` holds the turnaround character, and is followed by the LRC. */
export function transmit(context: Context, text: string, name?: string, turnsAround = false): void {
  const { lrc, settings } = context.state;
  if (settings.lrc) {
    for (let i = 0; i < text.length; i++) lrc.sent ^= text.charCodeAt(i);
    if (turnsAround) text += String.fromCharCode(lrc.sent);
  }
  if (turnsAround) lrc.sent = 0;
  emit(context, text, name, turnsAround);
}

/** Ends the text with the turnaround character. An answer to the host waits the response delay. */
export function sendBlock(context: Context, text: string, name: string): void {
  const block = text + shiftIn(context) + turnaroundOf(context.state.settings);
  const delay = isFromHost(context) ? context.state.settings.responseDelay : 0;
  if (delay > 0) pauseInput(context, delay, { cause: 'response', response: { text: block, name } });
  else transmit(context, block, name, true);
}

/** Lets input go on, and sends the response that waited for the response delay. */
export function endPause(context: Context): void {
  const response = context.state.pause?.response;
  context.state.pause = undefined;
  if (response) transmit(context, response.text, response.name, true);
}

/** SI, if the last character sent was from G1. */
export function shiftIn({ state: { inboundSpaces } }: Context): string {
  if (!inboundSpaces.shiftedOut) return '';
  inboundSpaces.shiftedOut = false;
  return '\x0f';
}

/** A stored character as a line code, after whatever must come first to select its set. */
export function encodeCharacter(context: Context, cell: number): string {
  const spaces = context.state.inboundSpaces;
  const code = cell & LITERAL || isGraphic(cell) ? codeOf(cell) : SPACE;
  const set = code === SPACE ? ASCII : setOf(cell);
  if (set === ASCII) return shiftIn(context) + String.fromCharCode(code);
  const selection = set === spaces.g1 ? '' : `\x1b>${formatList([set])}`;
  spaces.g1 = set;
  if (context.state.settings.wordLength === 8) return selection + String.fromCharCode(code | 0x80);
  const shiftOut = spaces.shiftedOut ? '' : '\x0e';
  spaces.shiftedOut = true;
  return selection + shiftOut + String.fromCharCode(code);
}

/** Names the partition and the page that what follows comes from, where the host expects another. */
export function announcePage(context: Context): string {
  const { layout } = context.state;
  const partition = partitionOf(context);
  const page = pageOf(context);
  const isHost = isFromHost(context);
  if (layout.partitions.length === 1) return '';
  const partitionIndex = layout.partitions.indexOf(partition);
  const pageIndex = partition.pages.indexOf(page);
  let text = '';
  if (partitionIndex !== layout.reportedPartition) {
    text += (isHost ? '\x1b q' : '\x1b!q') + formatList([partitionIndex + 1]);
  }
  if (pageIndex !== partition.reportedPage) {
    text += (isHost ? '\x1bp' : '\x1b p') + formatList([pageIndex + 1]);
  }
  layout.reportedPartition = partitionIndex;
  partition.reportedPage = pageIndex;
  return text;
}

/** An attention identifier: an escape sequence that only says which key was pressed. */
export function sendAid(context: Context, sequence: string, name: string): void {
  const origin = context.state.settings.mode === 'block' ? announcePage(context) : '';
  sendBlock(context, `${shiftIn(context)}${origin}\x1b${sequence}`, name);
}
