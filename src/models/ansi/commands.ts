// The commands that every DEC-compatible terminal has. Each model cites its own manual for them.
import { BOTTOM_HALF, SINGLE, TOP_HALF, WIDE } from '../../core/screen.ts';
import type { CharacterSetName } from './character-sets.ts';
import type { Uncited } from './citing.ts';
import { countAt, countCommand, describeSelective, selectiveCommand } from './command-set.ts';
import type { Parameters } from './command-set.ts';
import type { AnsiContext } from './context.ts';
import * as cursor from './cursor.ts';
import { eraseInDisplay, eraseInLine, fillWithE, setLineSize, TO_END } from './erasing.ts';
import { NOTHING, type Protection } from './protection.ts';
import { index, lineFeed, nextLine, reverseIndex } from './scrolling.ts';
import { nextTabStop, setTabStop } from './tabs.ts';

/** For characters that the line or the parser has already acted on. */
const noAction = (): void => undefined;

const describePosition = (p: Parameters): string => `row ${countAt(p)}, column ${countAt(p, 1)}`;

const describeMargins = ({ values: [top, bottom] }: Parameters): string =>
  `top ${top || 1}, bottom ${bottom || 'the last line'}`;

const EXTENTS = ['from the cursor on', 'up to the cursor', 'all'];

function horizontalTab({ state }: AnsiContext): void {
  const { video, settings } = state;
  // At the margin a tab goes nowhere, so a wrap that is due stays due.
  if (!video.lastColumn) cursor.moveTo(video, video.row, nextTabStop(settings, video.col));
}

function clearTabs({ state }: AnsiContext, which: number): void {
  const { video, settings } = state;
  if (which === 0) setTabStop(settings, video.col, false);
  if (which === 3) settings.tabStops = '';
}

function position({ state: { video } }: AnsiContext, parameters: Parameters): void {
  cursor.cursorPosition(video, countAt(parameters), countAt(parameters, 1));
}

/** As on a VT52, a line that is off the screen leaves the cursor on its own line. */
function directCursorAddress(
  { state: { video } }: AnsiContext,
  { values: [line, column] }: Parameters,
): void {
  cursor.moveTo(video, line > video.screen.rows.length ? video.row : line - 1, column - 1);
}

function loadLamps({ state: { modes } }: AnsiContext, lamp: number): void {
  if (lamp === 0) modes.lamps.fill(false);
  else if (lamp <= modes.lamps.length) modes.lamps[lamp - 1] = true;
}

function reportCursorPosition(context: AnsiContext): void {
  const { video } = context.state;
  const line = video.row - cursor.originRow(video) + 1;
  context.report(`\x1b[${line};${video.col + 1}R`, 'Cursor Position Report (CPR)');
}

export function deviceStatusReport(context: AnsiContext, request: number): void {
  if (request === 5)
    context.report(context.state.malfunction ? '\x1b[3n' : '\x1b[0n', 'Status report (DSR)');
  if (request === 6) reportCursorPosition(context);
}

export const STATUS_REQUESTS = { 5: 'terminal status', 6: 'cursor position' };

// prettier-ignore
export const STATUS_REPORTS: Uncited<AnsiContext>[] = [
  { bytes: 'ESC [ Ps n', name: 'Device Status Report (DSR)', ...selectiveCommand(STATUS_REQUESTS, deviceStatusReport) },
];

/** Both ways to ask a terminal what it is. */
export function identification(reply: string): Uncited[] {
  const run = (context: AnsiContext, { values }: Parameters): void => {
    if (values[0] === 0) context.report(reply, 'Device Attributes (DA)');
  };
  return [
    { bytes: 'ESC [ Ps c', name: 'Device Attributes (DA)', run },
    { bytes: 'ESC Z', name: 'Identify Terminal (DECID)', run },
  ];
}

const RENDITIONS = { 0: 'all off', 1: 'bold', 4: 'underscore', 5: 'blink', 7: 'reverse' };

/** `renditions` has the cell bits for each parameter that the terminal knows. */
export function graphicRendition(
  renditions: Readonly<Record<number, number | undefined>>,
): Uncited[] {
  const known = Object.entries(RENDITIONS).filter(([n]) => n === '0' || n in renditions);
  const bits = Int32Array.from({ length: 8 }, (_, rendition) => renditions[rendition] ?? 0);
  const run = ({ state: { video } }: AnsiContext, { values, count }: Parameters): void => {
    for (let i = 0; i < (count || 1); i++) {
      if (values[i] === 0) video.attributes = 0;
      else if (values[i] < bits.length) video.attributes |= bits[values[i]];
    }
  };
  const words = describeSelective(Object.fromEntries(known));
  return [{ bytes: 'ESC [ Ps m', name: 'Select Graphic Rendition (SGR)', run, ...words }];
}

export function designation(final: string, set: CharacterSetName, label: string): Uncited[] {
  return [
    {
      bytes: `ESC ( ${final}`,
      name: `Select ${label} as G0 (SCS)`,
      run: ({ state }) => (state.video.g0 = set),
    },
    {
      bytes: `ESC ) ${final}`,
      name: `Select ${label} as G1 (SCS)`,
      run: ({ state }) => (state.video.g1 = set),
    },
  ];
}

function selectOnly({ state: { video } }: AnsiContext, set: CharacterSetName): void {
  video.g0 = set;
  video.shiftedOut = false;
}

// prettier-ignore
export const CONTROLS: Uncited[] = [
  { bytes: 'NUL', name: 'Null', run: noAction },
  { bytes: 'ENQ', name: 'Enquire', run: (context) => context.report(context.state.settings.answerback, 'Answerback') },
  { bytes: 'BEL', name: 'Bell', run: ({ ports }) => ports.sound('bell') },
  { bytes: 'BS', name: 'Backspace', run: ({ state }) => cursor.cursorForward(state.video, -1) },
  { bytes: 'HT', name: 'Horizontal Tab', run: horizontalTab },
  { bytes: 'LF', name: 'Line Feed', run: lineFeed },
  { bytes: 'VT', name: 'Vertical Tab', run: lineFeed },
  { bytes: 'FF', name: 'Form Feed', run: lineFeed },
  { bytes: 'CR', name: 'Carriage Return', run: cursor.carriageReturn },
  { bytes: 'SO', name: 'Shift Out', run: ({ state }) => (state.video.shiftedOut = true) },
  { bytes: 'SI', name: 'Shift In', run: ({ state }) => (state.video.shiftedOut = false) },
  { bytes: 'DC1', name: 'XON', run: noAction },
  { bytes: 'DC3', name: 'XOFF', run: noAction },
  { bytes: 'CAN', name: 'Cancel', run: noAction },
  { bytes: 'SUB', name: 'Substitute', run: noAction },
  { bytes: 'DEL', name: 'Delete', run: noAction },
];

// prettier-ignore
export const CURSOR_POSITIONING: Uncited[] = [
  { bytes: 'ESC [ Pn A', name: 'Cursor Up (CUU)', ...countCommand('line', ({ state }, n) => cursor.cursorUp(state.video, n)) },
  { bytes: 'ESC [ Pn B', name: 'Cursor Down (CUD)', ...countCommand('line', ({ state }, n) => cursor.cursorDown(state.video, n)) },
  { bytes: 'ESC [ Pn C', name: 'Cursor Forward (CUF)', ...countCommand('column', ({ state }, n) => cursor.cursorForward(state.video, n)) },
  { bytes: 'ESC [ Pn D', name: 'Cursor Backward (CUB)', ...countCommand('column', ({ state }, n) => cursor.cursorForward(state.video, -n)) },
  { bytes: 'ESC [ Pl ; Pc H', name: 'Cursor Position (CUP)', run: position, describe: describePosition },
  { bytes: 'ESC [ Pl ; Pc f', name: 'Horizontal and Vertical Position (HVP)', run: position, describe: describePosition },
  { bytes: 'ESC D', name: 'Index (IND)', run: index },
  { bytes: 'ESC M', name: 'Reverse Index (RI)', run: reverseIndex },
  { bytes: 'ESC E', name: 'Next Line (NEL)', run: nextLine },
  { bytes: 'ESC 7', name: 'Save Cursor (DECSC)', run: cursor.saveCursor },
  { bytes: 'ESC 8', name: 'Restore Cursor (DECRC)', run: cursor.restoreCursor },
];

// prettier-ignore
export const SCROLLING_REGION: Uncited[] = [
  { bytes: 'ESC [ Pt ; Pb r', name: 'Set Top and Bottom Margins (DECSTBM)', run: ({ state }, p) => cursor.setMargins(state.video, p.values[0], p.values[1]), describe: describeMargins },
];

// prettier-ignore
export const TAB_STOPS: Uncited[] = [
  { bytes: 'ESC H', name: 'Horizontal Tabulation Set (HTS)', run: ({ state }) => setTabStop(state.settings, state.video.col, true) },
  { bytes: 'ESC [ Ps g', name: 'Tabulation Clear (TBC)', ...selectiveCommand({ 0: 'the stop at the cursor', 3: 'all stops' }, clearTabs) },
];

// prettier-ignore
export const LINE_ATTRIBUTES: Uncited[] = [
  { bytes: 'ESC # 3', name: 'Double Height Line, top half (DECDHL)', run: ({ state }) => setLineSize(state.video, WIDE | TOP_HALF) },
  { bytes: 'ESC # 4', name: 'Double Height Line, bottom half (DECDHL)', run: ({ state }) => setLineSize(state.video, WIDE | BOTTOM_HALF) },
  { bytes: 'ESC # 5', name: 'Single Width Line (DECSWL)', run: ({ state }) => setLineSize(state.video, SINGLE) },
  { bytes: 'ESC # 6', name: 'Double Width Line (DECDWL)', run: ({ state }) => setLineSize(state.video, WIDE) },
];

/** `protectionOf` gives the characters that the host may not erase just now. */
// prettier-ignore
export const erasing = <C extends AnsiContext>(protectionOf: (context: C) => Protection = () => NOTHING): Uncited<C>[] => [
  { bytes: 'ESC [ Ps K', name: 'Erase In Line (EL)', ...selectiveCommand<C>(EXTENTS, (context, extent) => eraseInLine(context.state.video, extent, protectionOf(context))) },
  { bytes: 'ESC [ Ps J', name: 'Erase In Display (ED)', ...selectiveCommand<C>(EXTENTS, (context, extent) => eraseInDisplay(context, extent, protectionOf(context))) },
];

// prettier-ignore
export const KEYPAD: Uncited[] = [
  { bytes: 'ESC =', name: 'Alternate Keypad (DECKPAM)', run: ({ state }) => (state.modes.alternateKeypad = true) },
  { bytes: 'ESC >', name: 'Numeric Keypad (DECKPNM)', run: ({ state }) => (state.modes.alternateKeypad = false) },
];

/** `setOf` gives the set that is both G2 and G3. */
export const singleShifts = (setOf: (context: AnsiContext) => CharacterSetName): Uncited[] => [
  {
    bytes: 'ESC N',
    name: 'Single Shift 2 (SS2)',
    run: (context) => (context.state.video.singleShift = setOf(context)),
  },
  {
    bytes: 'ESC O',
    name: 'Single Shift 3 (SS3)',
    run: (context) => (context.state.video.singleShift = setOf(context)),
  },
];

export const ALIGNMENT: Uncited[] = [
  { bytes: 'ESC # 8', name: 'Screen Alignment Display (DECALN)', run: fillWithE },
];

// prettier-ignore
export const LAMPS: Uncited[] = [
  { bytes: 'ESC [ Ps q', name: 'Load LEDs (DECLL)', ...selectiveCommand(['all off', 'L1 on', 'L2 on', 'L3 on', 'L4 on'], loadLamps) },
];

// prettier-ignore
export const VT52: Uncited[] = [
  { bytes: 'ESC A', name: 'Cursor Up', run: ({ state }) => cursor.cursorUp(state.video, 1) },
  { bytes: 'ESC B', name: 'Cursor Down', run: ({ state }) => cursor.cursorDown(state.video, 1) },
  { bytes: 'ESC C', name: 'Cursor Right', run: ({ state }) => cursor.cursorForward(state.video, 1) },
  { bytes: 'ESC D', name: 'Cursor Left', run: ({ state }) => cursor.cursorForward(state.video, -1) },
  { bytes: 'ESC F', name: 'Enter Graphics Mode', run: (context) => selectOnly(context, 'graphics') },
  { bytes: 'ESC G', name: 'Exit Graphics Mode', run: (context) => selectOnly(context, context.state.settings.characterSet) },
  { bytes: 'ESC H', name: 'Cursor to Home', run: ({ state }) => cursor.cursorHome(state.video) },
  { bytes: 'ESC I', name: 'Reverse Line Feed', run: reverseIndex },
  { bytes: 'ESC J', name: 'Erase to End of Screen', run: (context) => eraseInDisplay(context, TO_END) },
  { bytes: 'ESC K', name: 'Erase to End of Line', run: ({ state }) => eraseInLine(state.video, TO_END) },
  { bytes: 'ESC Y Pl Pc', name: 'Direct Cursor Address', run: directCursorAddress, describe: describePosition },
  { bytes: 'ESC Z', name: 'Identify', run: (context) => context.report('\x1b/Z', 'Identify reply') },
  ...KEYPAD,
];
