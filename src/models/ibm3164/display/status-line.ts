// The operator information area.
import { BLINK, clearRow, writeText, type Row } from '../../../core/screen.ts';
import { rowOf } from '../../ibm/page.ts';
import { pageOf, partitionOf, type Context } from '../context.ts';
import { isInNumericField } from '../keyboard/validation.ts';
import { DEFAULT_FIELD } from '../page/attributes.ts';
import { positionOf } from '../page/geometry.ts';
import { isPrinterReady } from '../printer/output.ts';
import type { State } from '../state.ts';
import { paintCells } from './painting.ts';
import { say } from './translations.ts';

/** What the status line says that depends on the machine mode. */
export interface Indications {
  message?: string;
  transparent: boolean;
  insert: boolean;
  /** From 1. */
  page: number;
  row: number;
  col: number;
}

/** The end of the line, as `drawStatusLine` writes it. */
export const CURSOR_ADDRESS = / \(\d{3},\d{3}\)$/;

const MACHINE_CHECKS: Readonly<Record<string, string | undefined>> = {
  logic: 'PROBLEM IN LOGIC ELEMENT',
  'logic-or-keyboard': 'PROBLEM IN LOGIC ELEMENT OR KEYBOARD',
  keyboard: 'PROBLEM IN KEYBOARD',
};

/** The first of the conditions that holds, the most urgent first. */
const firstTrue = (conditions: Record<string, boolean | undefined>): string | undefined =>
  Object.keys(conditions).find((message) => conditions[message]);

export function nativeIndications(context: Context): Indications {
  const { state, lineControl, ports } = context;
  const { settings } = state;
  const page = pageOf(context);
  const partition = partitionOf(context);
  const { faults, printer } = state;
  const message = firstTrue({
    'COMM NOT READY 2': settings.online && !lineControl.hasDsr,
    'COMM NOT READY 1': settings.online && faults.noClearToSend,
    'AUX NOT READY': printer.waiting !== '' && !isPrinterReady(settings),
    'HOST BUSY': ports.line.holds.has('xoff') && lineControl.hasCts,
    'AUX BUSY': printer.waiting !== '' && printer.busy,
    'HOLD SCREEN': state.held,
    SENDING: state.transfer !== undefined || (lineControl.isControlled && ports.line.signals.rts),
    RECEIVING: state.line.phase === 'receive',
    PRINTING: printer.printing,
    'KEYS LOCKED': state.keysLocked,
    'HOST PROG WRONG': faults.hostProgram,
    NUMERIC: isInNumericField(page),
  });
  return {
    message,
    transparent: state.transparent,
    insert: state.shifts.insert,
    page: partition.activePage + 1,
    row: rowOf(page, page.cursor) + 1,
    col: positionOf(page, page.cursor) + 1,
  };
}

function shiftIndication({ settings, shifts, modifiers, capsLock }: State): string | undefined {
  if (settings.fault === 'no-keyboard') return 'NO KEYBOARD';
  return (
    shifts.script ??
    firstTrue({ CONTROL: modifiers.ctrl, 'UP SHIFT': modifiers.shift, CAPS: capsLock })
  );
}

export function drawStatusLine(state: State, indications: Indications, row: Row): void {
  const { settings, shifts, hostMessage, faults } = state;
  clearRow(row);
  if (hostMessage.shown) {
    if (!hostMessage.row) return;
    row.size = hostMessage.row.size;
    return paintCells(state, hostMessage.row.cells, DEFAULT_FIELD, row.cells, 0);
  }
  const put = (
    col: number,
    words: string | false | undefined,
    blinks = faults.lostSettings,
  ): void => {
    if (words) writeText(row, col, say(settings, words, 'status'), blinks ? BLINK : 0);
  };
  const mode = settings.online ? settings.mode.toUpperCase() : 'LOCAL';
  const address = [indications.row, indications.col].map((n) => String(n).padStart(3, '0'));
  put(0, settings.testMode ? 'TEST' : mode, hostMessage.unread || faults.lostSettings);
  put(6, indications.transparent && 'TRANSP');
  put(13, MACHINE_CHECKS[settings.fault] ?? faults.operator ?? indications.message);
  if (MACHINE_CHECKS[settings.fault] || settings.testMode) return;
  put(32, indications.insert && 'INSERT');
  put(39, shifts.alternate && 'ALT');
  put(43, shiftIndication(state));
  put(56, shifts.lineDraw && 'DRAW');
  put(61, state.tracing && 'TRACE');
  put(67, `P.${indications.page}`);
  put(71, `(${address.join(',')})`);
}
