// Section 4, and which emulation has what by appendix H.
import { BLINK, BOLD, REVERSE, UNDERLINE } from '../../core/screen.ts';
import { cite, withHandlers } from '../ansi/citing.ts';
import { commandSet, countCommand, selectiveCommand } from '../ansi/command-set.ts';
import type { Command, CommandSet } from '../ansi/command-set.ts';
import * as shared from '../ansi/commands.ts';
import { designation } from '../ansi/commands.ts';
import { saveCursor } from '../ansi/cursor.ts';
import { deleteCharacters, deleteLines, insertLines, openGap } from '../ansi/editing.ts';
import { modeCommands } from '../ansi/modes.ts';
import { lineFeed } from '../ansi/scrolling.ts';
import { isWrapDue, wrapIfDue, writeRun } from '../ansi/writing.ts';
import { selectTerminator, transmitBlock } from './block.ts';
import type { Context } from './context.ts';
import { changeFeatures } from './features.ts';
import { describeFunctions, programFunctions } from './function-keys.ts';
import * as modes from './modes.ts';
import { scrollLines, setPageBottom, turnPages } from './pages.ts';
import {
  autoPrint,
  printCursorLine,
  printScreen,
  setAutoPrint,
  setPrinterController,
} from './printing.ts';
import { protectAttribute, protectionFromEditing, protectionFromErase } from './protection.ts';
import { reportPages, reportPrinter, requestParameters } from './reports.ts';
import { resetToInitialState, startSelfTest } from './self-test.ts';
import { sendAnswerback } from './sending.ts';

export const RENDITIONS = { 1: BOLD, 4: UNDERLINE, 5: BLINK, 7: REVERSE };

type Commands = Command<Context>[];

/** Insert mode and auto print go a character at a time, and all other text in runs. */
function writeText(context: Context, characters: Uint8Array, at: number): number {
  const { settings, printer } = context.state;
  if (!settings.insertMode && !printer.autoPrint) return writeRun(context, characters, at);
  if (isWrapDue(context)) autoPrint(context, '\n');
  if (!wrapIfDue(context)) return at;
  if (settings.insertMode) openGap(context.state.video, protectionFromEditing(context));
  return at + writeRun(context, characters.subarray(at, at + 1), 0);
}

function saveCursorAndOrigin(context: Context): void {
  saveCursor(context).originMode = context.state.video.originMode;
}

function mediaCopy(context: Context, selection: number): void {
  if (selection === 0) printScreen(context);
  if (selection === 4 || selection === 5) setPrinterController(context, selection === 5);
}

function decMediaCopy(context: Context, selection: number): void {
  if (selection === 1) printCursorLine(context);
  if (selection === 4 || selection === 5) setAutoPrint(context, selection === 5);
}

function statusOrPages(context: Context, request: number): void {
  shared.deviceStatusReport(context, request);
  reportPages(context, request);
}

const confidenceTests = (tests: readonly number[]): Command<Context> => ({
  bytes: 'ESC [ Ps ; Ps y',
  name: 'Invoke Confidence Test (DECTST)',
  manual: 'table 4-12',
  run(context, { values: [kind, test] }) {
    if (kind === 2 && tests.includes(test)) startSelfTest(context, test);
  },
  knows: ({ values: [kind, test] }) => kind === 2 && tests.includes(test),
});

const VT100_TESTS = [1, 2, 4, 9, 10, 12];

/** LF, VT and FF act alike, but auto print passes each on as itself. */
const feed =
  (character: string) =>
  (context: Context): void => {
    autoPrint(context, character);
    lineFeed(context);
  };

const CONTROLS = cite<Context>(
  'app. G',
  withHandlers(shared.CONTROLS, {
    ENQ: sendAnswerback,
    LF: feed('\n'),
    VT: feed('\v'),
    FF: feed('\f'),
  }),
);

// prettier-ignore
const EVERY_ANSI: Commands = [
  ...modeCommands('', modes.VT100_MODES, 'tables 4-1, 4-2'),
  ...modeCommands('? ', modes.VT100_DEC_MODES, 'tables 4-3, 4-4'),
  ...cite('p. 4-24', shared.SCROLLING_REGION),
  ...cite('p. 4-25', withHandlers(shared.CURSOR_POSITIONING, { 'ESC 7': saveCursorAndOrigin })),
  ...cite('table 4-8', [
    ...designation('A', 'uk', 'UK set'),
    ...designation('B', 'us', 'US set'),
    ...designation('0', 'graphics', 'special characters'),
    ...designation('1', 'us', 'alternate ROM'),
    ...designation('2', 'graphics', 'alternate ROM special characters'),
  ]),
  ...cite('p. 4-29', shared.singleShifts(({ state }) => state.settings.characterSet)),
  ...cite('p. 4-30', shared.graphicRendition(RENDITIONS)),
  ...cite('p. 4-30', shared.LINE_ATTRIBUTES),
  ...cite('p. 4-32', shared.erasing(protectionFromErase)),
  ...cite('p. 4-34', shared.KEYPAD),
  { bytes: 'ESC P Pkey:Phex ESC \\', name: 'Program Function Keys (DCS)', manual: 'p. 4-2', run: programFunctions, describe: describeFunctions },
  ...cite('table 4-11', shared.STATUS_REPORTS),
  { bytes: 'ESC c', name: 'Reset to Initial State (RIS)', manual: 'p. 4-47', run: resetToInitialState },
  ...cite('p. 4-47', shared.TAB_STOPS),
  confidenceTests(VT100_TESTS),
  ...cite('p. 4-50', shared.ALIGNMENT),
];

// prettier-ignore
const QVT103_AND_VT131: Commands = [
  ...modeCommands('', modes.VT131_MODES, 'tables 4-1, 4-2'),
  ...modeCommands('? ', modes.VT131_DEC_MODES, 'tables 4-3, 4-4'),
  { bytes: 'ESC [ Ps }', name: 'Protected Field Attributes (DECPRO)', manual: 'p. 4-31', ...selectiveCommand({ 0: 'none', 1: 'bold', 4: 'underline', 5: 'blink', 7: 'reverse', 254: 'normal' }, protectAttribute) },
  { bytes: 'ESC [ Pn P', name: 'Delete Character (DCH)', manual: 'p. 4-33', ...countCommand('character', (context, n) => deleteCharacters(context.state.video, n, protectionFromEditing(context))) },
  { bytes: 'ESC [ Pn L', name: 'Insert Line (IL)', manual: 'p. 4-34', ...countCommand('line', (context, n) => insertLines(context.state.video, n, protectionFromEditing(context))) },
  { bytes: 'ESC [ Pn M', name: 'Delete Line (DL)', manual: 'p. 4-34', ...countCommand('line', (context, n) => deleteLines(context.state.video, n, protectionFromEditing(context))) },
  { bytes: 'ESC [ Ps i', name: 'Media Copy (MC)', manual: 'p. 4-36', ...selectiveCommand({ 0: 'print screen', 4: 'printer controller off', 5: 'printer controller on' }, mediaCopy) },
  { bytes: 'ESC [ ? Ps i', name: 'DEC Media Copy (MC)', manual: 'p. 4-37', ...selectiveCommand({ 1: 'print cursor line', 4: 'auto print off', 5: 'auto print on' }, decMediaCopy) },
  { bytes: 'ESC [ ? Ps n', name: 'Printer Report (DECPR)', manual: 'p. 4-44', ...selectiveCommand({ 15: 'printer status' }, reportPrinter) },
  confidenceTests([...VT100_TESTS, 16, 24]),
  { bytes: 'ESC 5', name: 'Transmit (DECXMIT)', manual: 'p. 4-49', run: transmitBlock },
  { bytes: 'ESC [ Ps |', name: 'Transmit Termination Character (DECTTC)', manual: 'p. 4-50', ...selectiveCommand(['none', 'FF', 'ETX', 'EOT', 'CR', 'DC3'], selectTerminator) },
];

// prettier-ignore
const QVT103_AND_VT100: Commands = [
  ...cite('p. 4-41', shared.LAMPS),
  { bytes: 'ESC [ Ps x', name: 'Request Terminal Parameters (DECREQTPARM)', manual: 'p. 4-45', ...selectiveCommand(['now, and after each set-up', 'now only'], requestParameters) },
];

// prettier-ignore
const QVT103: Commands = [
  ...modeCommands('= ', modes.QUME_MODES, 'tables 4-5, 4-6'),
  { bytes: 'ESC [ Pn S', name: 'Scroll Up (SU)', manual: 'p. 4-23', ...countCommand('line', (context, n) => scrollLines(context, 'up', n)) },
  { bytes: 'ESC [ Pn T', name: 'Scroll Down (SD)', manual: 'p. 4-23', ...countCommand('line', (context, n) => scrollLines(context, 'down', n)) },
  { bytes: 'ESC [ Pn U', name: 'Next Page (NP)', manual: 'p. 4-24', ...countCommand('page', (context, n) => turnPages(context, n)) },
  { bytes: 'ESC [ Pn V', name: 'Preceding Page (PP)', manual: 'p. 4-24', ...countCommand('page', (context, n) => turnPages(context, -n)) },
  ...cite('table 4-8', [
    ...designation('C', 'german', 'German set'),
    ...designation('D', 'french', 'French set'),
    ...designation('E', 'spanish', 'Spanish set'),
  ]),
  { bytes: 'ESC [ Ps n', name: 'Device Status Report (DSR)', manual: 'table 4-11', ...selectiveCommand({ ...shared.STATUS_REQUESTS, 7: 'installed pages' }, statusOrPages) },
  ...cite('p. 4-43', shared.identification('\x1b[=7c')),
  { bytes: 'ESC [ = Pn q', name: 'Page Bottom', manual: 'p. 4-51', run: (context, p) => setPageBottom(context, p.values[0]) },
];

const VT131: Commands = cite('p. 4-43', shared.identification('\x1b[?7c'));

const VT100: Commands = cite('p. 4-43', shared.identification('\x1b[?1;2c'));

// prettier-ignore
const VT52 = cite<Context>('pp. 4-51 to 4-57', [
  ...shared.VT52,
  { bytes: 'ESC <', name: 'Enter ANSI Mode', run: (context) => changeFeatures(context, { emulation: context.state.ansiEmulation }) },
  { bytes: 'ESC ^', name: 'Auto Print On', run: (context) => setAutoPrint(context, true) },
  { bytes: 'ESC _', name: 'Auto Print Off', run: (context) => setAutoPrint(context, false) },
  { bytes: 'ESC W', name: 'Printer Controller On', run: (context) => setPrinterController(context, true) },
  { bytes: 'ESC X', name: 'Printer Controller Off', run: (context) => setPrinterController(context, false) },
  { bytes: 'ESC ]', name: 'Print Cursor Line', run: (context) => printCursorLine(context) },
  { bytes: 'ESC V', name: 'Print Screen', run: printScreen },
]);

export const COMMANDS = {
  'Control characters': CONTROLS,
  'QVT-103, VT131 and VT100': EVERY_ANSI,
  'QVT-103 and VT131': QVT103_AND_VT131,
  'QVT-103 and VT100': QVT103_AND_VT100,
  'QVT-103 alone': QVT103,
  'VT131 alone': VT131,
  'VT100 alone': VT100,
  VT52,
};

/** Where two tables have the same command, the later one has the fuller form of it. */
const ansi = (...tables: Commands[]): CommandSet<Context> =>
  commandSet('ansi', [CONTROLS, EVERY_ANSI, ...tables].flat(), writeText);

export const COMMAND_SETS = {
  qvt103: ansi(QVT103_AND_VT131, QVT103_AND_VT100, QVT103),
  vt131: ansi(QVT103_AND_VT131, VT131),
  vt100: ansi(QVT103_AND_VT100, VT100),
  vt52: commandSet('vt52', [...CONTROLS, ...VT52], writeText),
};
