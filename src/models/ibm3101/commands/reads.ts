import { packBits } from '../../../core/bits.ts';
import { encodeAddress } from '../../ibm/addressing.ts';
import { turnaroundOf, TURNAROUNDS } from '../../ibm/turnaround.ts';
import { transmit, type Context } from '../context.ts';
import { startSend } from '../line/transfers.ts';
import { isBlock, isHalfDuplex, isModel2X } from '../settings.ts';
import type { Read } from '../state.ts';
import { sixBitCharacter } from './six-bits.ts';

/** The reserved bits of the status bytes. */
const RESERVED = false;

function takeStatus({ state, dialect }: Context): string {
  const { errors, settings, page } = state;
  state.errors = { overrun: false, parity: false, command: false };
  const status0 = packBits(
    errors.overrun,
    errors.parity,
    errors.command,
    RESERVED,
    !!state.lock,
    !!state.printing,
  );
  const mode = dialect.modeBits(isBlock(settings), isHalfDuplex(settings));
  const status1 = (mode << 4) | packBits(page.fieldsSuspended, !settings.online);
  return sixBitCharacter(status0) + sixBitCharacter(status1);
}

/** The switches as they stand, whatever overrules them. Those that a Model 1X lacks read as off. */
function switchPositions({ state: { settings }, dialect }: Context): string {
  const mode = dialect.modeBits(isBlock(settings), settings.duplex === 'half');
  const modem = packBits(settings.rts === 'permanent', settings.reverseChannel);
  const csu0 = (mode << 4) | (modem << 2) | TURNAROUNDS.indexOf(settings.turnaround);
  const csu1 = packBits(
    settings.dualCase,
    settings.nullSuppress && isModel2X(settings),
    settings.autoNewLine,
    settings.autoLineFeed,
    settings.newLineKey === 'cr',
    settings.scroll,
  );
  return sixBitCharacter(csu0) + sixBitCharacter(csu1);
}

function reply(context: Context, text: string, name: string): void {
  transmit(context, `\x1b${text}${turnaroundOf(context.state.settings)}`, `${name} reply`);
}

const ANSWERS: Readonly<Record<Read, (context: Context) => void>> = {
  cursor: (context) =>
    reply(
      context,
      `Y${encodeAddress(context.state.page, context.state.page.cursor)}`,
      'Read Cursor Address',
    ),
  status: (context) => reply(context, `6${takeStatus(context)}`, 'Read Status'),
  switches: (context) => reply(context, `7${switchPositions(context)}`, 'Read Setup Switch'),
  buffer: (context) => startSend(context),
};

/** During the host's turn on a half-duplex line, only the last Read is kept, for later (4.2.6). */
export function answer(context: Context, read: Read): void {
  if (context.state.line.phase === 'receive') context.state.waitingRead = read;
  else ANSWERS[read](context);
}

export function answerWaitingRead(context: Context): void {
  const { waitingRead } = context.state;
  context.state.waitingRead = undefined;
  if (waitingRead) ANSWERS[waitingRead](context);
}
