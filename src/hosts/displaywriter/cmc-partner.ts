// Sends a letter as the originating station, takes one as the answering station, and replies.
import * as v from 'valibot';
import { integer, type HostContext } from '../host.ts';
import {
  collectBlock,
  encode,
  EOT,
  HALF_DOWN,
  HALF_UP,
  LINE_CODE_SCHEMA,
  newLineCode,
  STX,
  type LineCode,
} from './line-code.ts';

export interface State {
  program: 'cmc-partner';
  code: LineCode;
  isOriginating: boolean;
  linesToSend: string[];
  /** The size of the letter that is arriving. */
  linesReceived: number;
  wordsReceived: number;
}

export const TIMER_NAMES = ['letter-line', 'reset'] as const;
type TimerName = (typeof TIMER_NAMES)[number];
type Context = HostContext<State, TimerName>;

export const STATE_SCHEMA: v.GenericSchema<State> = v.object({
  program: v.literal('cmc-partner'),
  code: LINE_CODE_SCHEMA,
  isOriginating: v.boolean(),
  linesToSend: v.array(v.string()),
  linesReceived: integer(0),
  wordsReceived: integer(0),
});

export const initialState = (): State => ({
  program: 'cmc-partner',
  code: newLineCode('correspondence'),
  isOriginating: false,
  linesToSend: [],
  linesReceived: 0,
  wordsReceived: 0,
});

const LETTER = `\t\t\t\t\t\t\t\tThe Mag Card Room

Dear Colleague,

\tThis letter comes from a Communicating Mag Card typewriter,
a line at a time. After each line your Displaywriter answers,
and the line turns round.

\tCMC mode carries the word-processing codes: 12 m${HALF_UP}2${HALF_DOWN} of
carpet and a glass of H${HALF_DOWN}2${HALF_UP}O are on their way to you.

\tPlease write back. Press COMM START, and type or send a
document. Press RESET when you have finished.

\t\t\t\t\t\t\t\tYours faithfully,
\t\t\t\t\t\t\t\tThe Practice Partner
`;

const LINE_PACE_MS = 50;
/** The other station has reset if it starts no new line within this time. */
const RESET_MS = 1500;

function sendBlock({ state, send }: Context, text: string): void {
  send(encode(state.code, STX + text + EOT));
}

function originate(context: Context, letter: string): void {
  context.state.linesToSend = letter.match(/[^\n]*\n|[^\n]+/g) ?? [];
  context.state.isOriginating = true;
  sendNextLine(context);
}

function sendNextLine(context: Context): void {
  sendBlock(context, context.state.linesToSend.shift() ?? '');
}

const count = (number: number, noun: string): string =>
  `${number} ${noun}${number === 1 ? '' : 's'}`;

function sendThanks(context: Context): void {
  const { state } = context;
  const size = `${count(state.linesReceived, 'line')} and ${count(state.wordsReceived, 'word')}`;
  state.linesReceived = 0;
  state.wordsReceived = 0;
  originate(context, `\nThank you for your letter of ${size}.\n`);
}

function takeBlock(context: Context, block: string): void {
  const { state, timers } = context;
  if (state.isOriginating) {
    state.isOriginating = state.linesToSend.length > 0;
    if (state.isOriginating) timers.start('letter-line', LINE_PACE_MS);
    return;
  }
  if (/[\n\f]$/.test(block)) state.linesReceived++;
  state.wordsReceived += block.split(/\s+/).filter((word) => word).length;
  sendBlock(context, '');
  timers.start('reset', RESET_MS);
}

export function greet(context: Context): void {
  originate(context, LETTER);
}

export function receive(context: Context, byte: string): void {
  context.timers.stop('reset');
  const block = collectBlock(context.state.code, byte);
  if (block !== undefined) takeBlock(context, block);
}

export function timerDue(context: Context, name: string): void {
  if (name === 'letter-line') sendNextLine(context);
  else if (name === 'reset') sendThanks(context);
}
