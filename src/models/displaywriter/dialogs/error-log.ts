import { hex } from '../codes/codes.ts';
import { VIEWPORT_ROWS } from '../history/history.ts';
import { STATUS_BITS } from '../line/error-log.ts';
import { PARITY_NAMES, PROTOCOL_NAMES, speedOf } from '../settings.ts';
import type { LoggedError, State } from '../state.ts';
import { scrollingList } from './dialog.ts';

const TYPE_WIDTH = 24;
const BIT_WIDTH = 6;

/** Figs. 38 and 39. */
export const ERROR_LOG = scrollingList(VIEWPORT_ROWS, ({ state }) => ({
  activity: 'Displaying Error Log',
  lines: [
    'SESSION DESCRIPTION',
    '',
    ...sessionDescription(state),
    '',
    'ERROR HISTORY LOG',
    '',
    row('Error Type', STATUS_BITS),
    row('', ['4/4A', '4B']),
    ...state.errorLog.map(errorRow),
    '-End of Log-',
  ].map((line) => `    ${line}`),
  prompt: 'Use ↑ and ↓ keys to scroll through Error Log. Press CANCL to return.',
}));

function sessionDescription({ settings }: State): string[] {
  const yesNo = (on: boolean): string => (on ? 'Yes' : 'No');
  const parity = settings.protocol === 'tty' ? settings.parity : 'odd';
  const adapter = settings.modemPort === '4' ? 'Electronics Module' : 'Diskette Drive';
  return [
    [
      'Protocol',
      PROTOCOL_NAMES[settings.protocol],
      'Switched Network',
      yesNo(settings.switchedNetwork),
    ],
    [
      'Line Speed',
      `${speedOf(settings)}`,
      'Inactivity Disconnect',
      yesNo(settings.inactivityDisconnect),
    ],
    ['Parity', PARITY_NAMES[parity], 'EOT Disconnect', yesNo(settings.eotDisconnect)],
    [
      'Modem Port',
      settings.modemPort.toUpperCase(),
      'Send All Codes',
      yesNo(settings.sendAllCodes),
    ],
    [
      'Adapter',
      adapter,
      'CTS/RLSD Indicator',
      settings.ctsRlsd === 'common' ? 'Common' : 'Separate',
    ],
  ].map(([a, b, c, d]) => a.padEnd(12) + b.padEnd(24) + c.padEnd(24) + d);
}

const row = (type: string, bits: string[]): string =>
  type.padEnd(TYPE_WIDTH) + bits.map((bit) => bit.padEnd(BIT_WIDTH)).join('');

function errorRow({ type, status, character }: LoggedError): string {
  if (character !== undefined) return row(type, [hex(character)]);
  if (status === undefined) return type;
  return row(
    type,
    STATUS_BITS.map((_, bit) => ((status << bit) & 0x80 ? 'On' : 'Off')),
  );
}
