// A log-on that hides the password with BYPASS and RESTORE, and then a few commands.
import * as v from 'valibot';
import { integer, textUpTo, type HostContext } from '../host.ts';
import {
  BYPASS,
  collectBlock,
  encode,
  EOT,
  LINE_CODE_SCHEMA,
  newLineCode,
  RESTORE,
  STX,
  type LineCode,
} from './line-code.ts';

export interface State {
  program: 'time-sharing';
  code: LineCode;
  echoes: boolean;
  stage: 'name' | 'password' | 'command' | 'text';
  user: string;
  /** The number of the next line while LIST runs. */
  listingLine: number | null;
}

export const TIMER_NAMES = ['listing-line'] as const;
type Context = HostContext<State, (typeof TIMER_NAMES)[number]>;

const MAX_USER_NAME = 8;

export const STATE_SCHEMA: v.GenericSchema<State> = v.object({
  program: v.literal('time-sharing'),
  code: LINE_CODE_SCHEMA,
  echoes: v.boolean(),
  stage: v.picklist(['name', 'password', 'command', 'text']),
  user: textUpTo(MAX_USER_NAME),
  listingLine: v.nullable(integer(1)),
});

export const initialState = (code: LineCode['name'], echoes: boolean): State => ({
  program: 'time-sharing',
  code: newLineCode(code),
  echoes,
  stage: 'name',
  user: '',
  listingLine: null,
});

const GREETING = `
\t\t\t\t*** KEYCLICK TIME SHARING SERVICE ***

What the host sends is shown in reverse, and what you type is not.
RETURN ends a line and hands the turn to the host. ATTN takes a line
back. Watch the second status line: you may type while it says SEND.

Log on with any name and any password.
`;

const HELP = `HELP      this list
WHO       your name, as the host has it
ECHO      sends back the rest of the line
LIST      a long listing, to interrupt with ATTN
INPUT     takes text or a document, until a line that says END
LOGOFF    ends the session
Keys: DOC SEND sends a document. DISC and then END lead to the menus.
`;

const LISTING_LINES = 60;
const LISTING_PACE_MS = 250;

function sendText({ state, send }: Context, text: string): void {
  send(encode(state.code, text));
}

function reply(context: Context, text: string): void {
  sendText(context, STX + text + EOT);
}

function askName(context: Context, before: string): void {
  context.state.stage = 'name';
  reply(context, `${before}\nUSERID: `);
}

function endListing(context: Context, note: string): void {
  context.timers.stop('listing-line');
  context.state.listingLine = null;
  sendText(context, `${note}READY\n${EOT}`);
}

export function continueListing(context: Context): void {
  const number = context.state.listingLine;
  if (number === null) return;
  if (number > LISTING_LINES) return endListing(context, '');
  const cells = [number, number ** 2, number ** 3, Math.sqrt(number).toFixed(5)];
  sendText(context, `${cells.map((cell) => `${cell}`.padStart(10)).join('')}\n`);
  context.state.listingLine = number + 1;
  context.timers.start('listing-line', LISTING_PACE_MS);
}

function runCommand(context: Context, line: string): void {
  const { state } = context;
  const [, word, rest] = /^(\S*)\s*(.*)$/s.exec(line) as RegExpExecArray;
  const command = word.toUpperCase();
  if (command === 'LOGOFF') return askName(context, `${state.user} LOGGED OFF\n`);
  if (command === 'LIST') {
    sendText(context, `${STX}         N    SQUARE      CUBE      ROOT\n`);
    state.listingLine = 1;
    return continueListing(context);
  }
  const answers = new Map([
    ['', ''],
    ['HELP', HELP],
    ['WHO', `${state.user}\n`],
    ['ECHO', `${rest}\n`],
  ]);
  const looksLikeText = !answers.has(command) && !/^\w+( \w+)?$/.test(line);
  if (command === 'INPUT' || looksLikeText) {
    state.stage = 'text';
    return reply(context, 'TAKING TEXT. A LINE THAT SAYS END FINISHES IT\n');
  }
  reply(context, `${answers.get(command) ?? `COMMAND ${command} NOT FOUND. TRY HELP\n`}READY\n`);
}

/** Each line gets an empty turn, so that a document goes on by itself. */
function takeText(context: Context, line: string): void {
  const isCommand = /^(HELP|WHO|LIST|LOGOFF)$/i.test(line);
  if (!isCommand && line.toUpperCase() !== 'END') return reply(context, '');
  context.state.stage = 'command';
  if (isCommand) runCommand(context, line);
  else reply(context, 'TEXT RECEIVED\nREADY\n');
}

function takeLine(context: Context, block: string): void {
  const { state } = context;
  const line = block.trim();
  if (state.listingLine !== null) return;
  // A block with no line end was aborted with ATTN.
  if (!/[\n\f]$/.test(block)) return reply(context, ' *DELETED*\n');
  if (state.stage === 'text') return takeText(context, line);
  if (state.stage === 'command') return runCommand(context, line);
  if (state.stage === 'password') {
    state.stage = 'command';
    return reply(context, `${RESTORE}${state.user} LOGGED ON. TYPE HELP FOR THE COMMANDS\nREADY\n`);
  }
  if (line === '') return askName(context, '');
  state.stage = 'password';
  state.user = line.toUpperCase().slice(0, MAX_USER_NAME);
  reply(context, `PASSWORD: ${BYPASS}`);
}

export function greet(context: Context): void {
  askName(context, GREETING);
}

export function receive(context: Context, byte: string): void {
  const { state, send } = context;
  if (state.echoes && (state.stage !== 'password' || byte === '\r')) {
    send(byte === '\r' ? '\r\n' : byte.replace('\n', ''));
  }
  const block = collectBlock(state.code, byte);
  if (block !== undefined) takeLine(context, block);
}

export function receiveBreak(context: Context): void {
  if (context.state.listingLine !== null) endListing(context, '*INTERRUPTED*\n');
}
