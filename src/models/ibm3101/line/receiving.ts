import { DEL, DLE, ESC, ETX, NUL, SI, SO, SPACE, XOFF, XON } from '../../../core/ascii.ts';
import type { LineError } from '../../../core/line/types.ts';
import { ERROR_SYMBOL, FIELD, noteWrite } from '../../ibm/page.ts';
import { hasRead } from '../../ibm/sequences.ts';
import { TURNAROUND_CODES } from '../../ibm/turnaround.ts';
import { shift, write } from '../commands/actions.ts';
import { isAvailable, type Command } from '../commands/command-set.ts';
import { monitor, soundAlarm, type Context } from '../context.ts';
import { STORED_NUL } from '../display/painting.ts';
import { IDLE_CHARACTERS_TO_LOCK, isLogicallyLocked } from '../keyboard/locks.ts';
import { receivedCodes } from '../page/character-sets.ts';
import { advance } from '../page/movement.ts';
import { controlsRts } from '../settings.ts';
import { COLS, type State } from '../state.ts';
import { checksParity } from './line-settings.ts';

/** A logical keyboard lock ends after this many milliseconds of silence. */
const IDLE_LOCK_TIME = 640;

/** From space to tilde. Imported names would be loaded again for each character. */
const isText = (code: number): boolean => code >= 0x20 && code <= 0x7e;

const holdsInput = (state: State): boolean => state.settings.testMode || !!state.waitingPrint;

export function receive(context: Context, characters: Uint8Array): number {
  const { state } = context;
  if (holdsInput(state)) return 0;
  // The printer and a dead key must each see every character in its turn.
  const end = state.monitoring || state.deadKey ? 1 : characters.length;
  if (state.monitoring) monitor(context, String.fromCharCode(characters[0]));
  context.stopsReceiving = false;
  context.lineControl.dataArrived();
  let at = 0;
  while (at < end && !context.stopsReceiving) {
    const code = characters[at];
    const isPlain = state.hostSequence.selector === 0 && state.settings.online;
    if (isPlain && isText(code)) {
      at = writeText(context, characters, at, end);
    } else if (isPlain && code === ESC && state.operation !== 'transparent') {
      at = readCommand(context, characters, at, end);
    } else {
      receiveCode(context, code);
      at++;
    }
  }
  if (state.idleCharacters > 0) context.ports.timers.start('idle', IDLE_LOCK_TIME);
  if (state.deadKey && state.deadKey.at !== state.page.cursor) state.lock = 'invalidSequence';
  return at;
}

/** Stores graphic characters as far as the end of the line. Returns where it stopped. */
function writeText(context: Context, characters: Uint8Array, from: number, end: number): number {
  const { state } = context;
  const { page } = state;
  const { cells } = page;
  const stored = receivedCodes(state.settings, state.shiftedOut);
  const fieldBit = page.fieldCount > 0 ? FIELD : 0;
  const atCursor = page.hostPointer === 'cursor';
  let address = atCursor ? page.cursor : page.buffer;
  noteWrite(page, address);
  const stop = Math.min(end, from + COLS - (address % COLS));
  let at = from;
  for (; at < stop; at++) {
    const code = characters[at];
    if (!isText(code)) break;
    if (cells[address] & fieldBit) page.fieldCount--;
    cells[address++] = stored[code];
  }
  address = advance(context, address - 1);
  if (atCursor) page.cursor = address;
  else page.buffer = address;
  state.idleCharacters = 0;
  return at;
}

/** From ESC on, in one go. A command that is cut short or holds a control goes on in `interpret`. */
function readCommand(context: Context, characters: Uint8Array, at: number, end: number): number {
  const { state } = context;
  const reader = context.dialect.commands.host;
  let command;
  do command = reader.read(state.hostSequence, characters[at++]);
  while (command === 'more' && at < end && isText(characters[at]));
  state.idleCharacters = 0;
  if (typeof command === 'object') execute(context, command);
  else if (command === 'unknown') {
    context.ports.explain?.({});
    state.errors.command = true;
  }
  return at;
}

function receiveCode(context: Context, code: number): void {
  const { state } = context;
  if (state.operation === 'transparent' && state.settings.online) {
    state.idleCharacters = 0;
    receiveTransparently(context, code);
  } else {
    countIdleCharacters(context, code);
    interpret(context, code);
  }
  if (state.line.phase === 'receive' && code === TURNAROUND_CODES[state.settings.turnaround]) {
    context.lineControl.endReceive();
    context.stopsReceiving = true;
  }
}

function countIdleCharacters(context: Context, code: number): void {
  const { state } = context;
  const isIdle = code === NUL || code === XON || code === XOFF;
  if (!isIdle || !state.settings.online || controlsRts(state.settings)) state.idleCharacters = 0;
  else if (!isLogicallyLocked(state) && ++state.idleCharacters === IDLE_CHARACTERS_TO_LOCK)
    soundAlarm(context);
}

function interpret(context: Context, code: number): void {
  const { state, dialect, ports } = context;
  const sequence = state.hostSequence;
  const wasInSequence = sequence.selector !== 0;
  if (wasInSequence && code === DEL) return;
  const followsDle = hasRead(sequence, DLE);
  const command =
    wasInSequence && code === ESC ? 'unknown' : dialect.commands.host.read(sequence, code);
  if (command === 'more') return;
  if (command !== 'unknown') return execute(context, command);

  sequence.selector = 0;
  // A DLE that starts nothing takes nothing with it, and ESC always starts afresh.
  if (followsDle && code < SPACE) return interpret(context, code);
  if (wasInSequence || code < SPACE) ports.explain?.({});
  if (followsDle) return writeCode(context, code);
  if (wasInSequence && state.settings.online) state.errors.command = true;
  if (code === ESC) interpret(context, code);
}

function execute(context: Context, command: Command): void {
  const { settings, hostSequence, errors } = context.state;
  const { parameters } = hostSequence;
  context.ports.explain?.({ name: command.name, detail: command.detail?.(parameters) });
  if (!settings.online && !command.evenInLocal) return;
  if (isAvailable(command, settings)) command.run(context, parameters, 'host');
  else errors.command = true;
}

function receiveTransparently(context: Context, code: number): void {
  const sequence = context.state.hostSequence;
  const followsDle = hasRead(sequence, DLE);
  if (followsDle && code === ETX) return interpret(context, code);
  sequence.selector = 0;
  if (code === DLE && !followsDle) return interpret(context, code);
  if (code === SO || code === SI) shift(code === SO)(context, [], 'host');
  if (code < SPACE || code === DEL) context.ports.explain?.({ name: 'Transparent data' });
  writeCode(context, code);
}

function writeCode(context: Context, code: number): void {
  const { settings, shiftedOut } = context.state;
  if (settings.online) write(context, receivedCodes(settings, shiftedOut)[code] || STORED_NUL);
}

export function receiveError(context: Context, error: LineError): boolean {
  const { state } = context;
  if (holdsInput(state)) return false;
  if (error === 'overrun') {
    state.errors.overrun = true;
  } else if (error !== 'parity' || checksParity(state.settings)) {
    state.errors.parity ||= error === 'parity';
    state.errors.command ||= state.hostSequence.selector !== 0;
    state.hostSequence.selector = 0;
    writeCode(context, ERROR_SYMBOL);
  }
  return true;
}
