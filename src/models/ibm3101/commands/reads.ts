import { packBits } from '../../../core/bits.ts';
import { encodeAddress } from '../../ibm/addressing.ts';
import { turnaroundOf, TURNAROUNDS } from '../../ibm/turnaround.ts';
import { transmit, type Machine } from '../context.ts';
import { isBlock, isHalfDuplex, isModel2X } from '../settings.ts';
import { sixBitCharacter } from './six-bits.ts';
import type { Read } from '../state.ts';
import { startSend } from '../line/transfers.ts';

/** The reserved bits of the status bytes. */
const RESERVED = false;

function takeStatus({ state, traits }: Machine): string {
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
  const mode = traits.modeBits(isBlock(settings), isHalfDuplex(settings));
  const status1 = (mode << 4) | packBits(page.fieldsSuspended, !settings.online);
  return sixBitCharacter(status0) + sixBitCharacter(status1);
}

/** The switches as they stand, whatever overrules them. Those that a Model 1X lacks read as off. */
function switchPositions({ state: { settings }, traits }: Machine): string {
  const mode = traits.modeBits(isBlock(settings), settings.duplex === 'half');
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

function reply(machine: Machine, text: string, name: string): void {
  transmit(machine, `\x1b${text}${turnaroundOf(machine.state.settings)}`, `${name} reply`);
}

const ANSWERS: Readonly<Record<Read, (machine: Machine) => void>> = {
  cursor: (m) =>
    reply(m, `Y${encodeAddress(m.state.page, m.state.page.cursor)}`, 'Read Cursor Address'),
  status: (m) => reply(m, `6${takeStatus(m)}`, 'Read Status'),
  switches: (m) => reply(m, `7${switchPositions(m)}`, 'Read Setup Switch'),
  buffer: (m) => startSend(m),
};

/** During the host's turn on a half-duplex line, only the last Read is kept, for later (4.2.6). */
export function answer(machine: Machine, read: Read): void {
  if (machine.state.line.phase === 'receive') machine.state.waitingRead = read;
  else ANSWERS[read](machine);
}

export function answerWaitingRead(machine: Machine): void {
  const { waitingRead } = machine.state;
  machine.state.waitingRead = undefined;
  if (waitingRead) ANSWERS[waitingRead](machine);
}
