// The way to the host, or inbound: turnaround and check characters, the response delay,
// and character sets.
import { SPACE } from '../../../core/ascii.ts';
import { turnaroundOf } from '../../ibm/turnaround.ts';
import { ASCII, codeOf, isGraphic, LITERAL, setOf } from '../page/character-sets.ts';
import type { Machine } from '../context.ts';
import { formatList } from '../commands/parameters.ts';
import { trace } from '../printer/trace.ts';

/** On a half-duplex line, so many answers wait for the host's turnaround character and no more. */
const MAX_QUEUED_ANSWERS = 64;

/** Hands text to the line as it is. */
export function emit(machine: Machine, text: string, name?: string, turnsAround = true): void {
  trace(machine, 'send', text);
  machine.line.transmit(text, name, turnsAround);
  if (machine.line.state.queue.length > MAX_QUEUED_ANSWERS) machine.line.endReceive();
  machine.yields = true;
}

/** Text that `turnsAround` holds the turnaround character, and is followed by the LRC. */
export function transmit(machine: Machine, text: string, name?: string, turnsAround = false): void {
  const { lrc, settings } = machine.state;
  if (settings.lrc) {
    for (let i = 0; i < text.length; i++) lrc.sent ^= text.charCodeAt(i);
    if (turnsAround) text += String.fromCharCode(lrc.sent);
  }
  if (turnsAround) lrc.sent = 0;
  emit(machine, text, name, turnsAround);
}

/** Ends the text with the turnaround character. An answer to the host waits the response delay. */
export function sendBlock(machine: Machine, text: string, name: string): void {
  const block = text + shiftIn(machine) + turnaroundOf(machine.settings);
  const delay = machine.isHost ? machine.settings.responseDelay : 0;
  if (delay > 0) machine.pause(delay, { cause: 'response', response: { text: block, name } });
  else transmit(machine, block, name, true);
}

/** SI, if the last character sent was from G1. */
export function shiftIn({ state: { inboundSpaces } }: Machine): string {
  if (!inboundSpaces.shiftedOut) return '';
  inboundSpaces.shiftedOut = false;
  return '\x0f';
}

/** A stored character as a line code, after whatever must come first to select its set. */
export function encodeCharacter(machine: Machine, cell: number): string {
  const spaces = machine.state.inboundSpaces;
  const code = cell & LITERAL || isGraphic(cell) ? codeOf(cell) : SPACE;
  const set = code === SPACE ? ASCII : setOf(cell);
  if (set === ASCII) return shiftIn(machine) + String.fromCharCode(code);
  const selection = set === spaces.g1 ? '' : `\x1b>${formatList([set])}`;
  spaces.g1 = set;
  if (machine.settings.wordLength === 8) return selection + String.fromCharCode(code | 0x80);
  const shiftOut = spaces.shiftedOut ? '' : '\x0e';
  spaces.shiftedOut = true;
  return selection + shiftOut + String.fromCharCode(code);
}

/** Names the partition and the page that what follows comes from, where the host expects another. */
export function announcePage({ state: { layout }, partition, page, isHost }: Machine): string {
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
export function sendAid(machine: Machine, sequence: string, name: string): void {
  const origin = machine.settings.mode === 'block' ? announcePage(machine) : '';
  sendBlock(machine, `${shiftIn(machine)}${origin}\x1b${sequence}`, name);
}
