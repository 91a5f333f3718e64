// Sending to the host, which in most modem modes waits for the call or for the terminal's turn (sec. 5).
import { HEALTHY_MODEM, type ModemSignals } from '../../core/line/types.ts';
import { bufferedOutput } from '../ansi/typing.ts';
import type { Context } from './context.ts';
import { isHalfDuplex, type Settings } from './settings.ts';

/** Room for several full pages. A host that asks for more without giving the turn gets no more. */
const MAX_WAITING = 16_384;

export const END_OF_BLOCK = { none: '', ff: '\f', etx: '\x03', eot: '\x04', cr: '\r', dc3: '\x13' };

/** Empty, except in HDX B. That needs a character, so with none selected it has the default. */
export const turnaroundOf = ({ modem, endOfBlock }: Settings): string =>
  modem === 'hdx-b' ? END_OF_BLOCK[endOfBlock] || END_OF_BLOCK.etx : '';

export const watchesModem = (settings: Settings): boolean =>
  settings.modem !== 'fdx-a' && settings.interface === 'rs232';

export const modemOf = ({ state: { settings }, ports }: Context): ModemSignals =>
  watchesModem(settings) ? ports.line.modem : HEALTHY_MODEM;

/** How many characters are in the keyboard buffer. */
export const outputWaiting = (context: Context): number =>
  bufferedOutput(context) + context.state.call.waiting.length;

export function mayTransmit(context: Context): boolean {
  const { settings } = context.state;
  const { phase, transmitting } = context.state.call;
  if (settings.modem === 'fdx-a') return true;
  return phase === 'up' && modemOf(context).cts && (transmitting || !isHalfDuplex(settings));
}

export function send(context: Context, text: string, name?: string): void {
  const { call } = context.state;
  if (!context.state.settings.online || call.waiting.length + text.length > MAX_WAITING) return;
  call.waiting += text;
  sendWaiting(context, name);
}

/** Sends as far as the turnaround character, after which it is the host's turn. */
export function sendWaiting(context: Context, name?: string): void {
  const { call } = context.state;
  if (call.waiting === '' || !mayTransmit(context)) return;
  const turnaround = turnaroundOf(context.state.settings);
  const turn = turnaround === '' ? -1 : call.waiting.indexOf(turnaround);
  const text = turn < 0 ? call.waiting : call.waiting.slice(0, turn + 1);
  call.waiting = call.waiting.slice(text.length);
  if (turn >= 0) call.transmitting = false;
  context.ports.line.send(text, name);
}

/** For Return, the answerback and a request to the host. Edit mode always turns the line. */
export function withAutoTurnaround(settings: Settings, text: string): string {
  const turnaround = settings.autoTurnaround || settings.editMode ? turnaroundOf(settings) : '';
  if (turnaround === '' || text === '') return text;
  return text.split(turnaround)[0] + turnaround;
}

export function sendAnswerback(context: Context): void {
  send(
    context,
    withAutoTurnaround(context.state.settings, context.state.settings.answerback),
    'Answerback',
  );
}
