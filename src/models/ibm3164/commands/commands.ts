import { characterName, NUL, spell } from '../../../core/ascii.ts';
import { SINGLE, TOP_HALF, WIDE } from '../../../core/screen.ts';
import { describeAddress } from '../../ibm/addressing.ts';
import type { Sequence } from '../../ibm/sequences.ts';
import {
  pageOf,
  partitionOf,
  soundAlarm,
  storeSettings,
  type Context,
  type Fault,
} from '../context.ts';
import {
  DEFAULT_FUNCTION_KEYS,
  loadFunctionKey,
  setDefaultFunctionKey,
} from '../keyboard/function-keys.ts';
import {
  changeKeysForHost,
  copyKey,
  defaultKeys,
  deleteKey,
  swapKeys,
} from '../keyboard/key-changes.ts';
import { cancel, finishTransfer, read } from '../line/transfers.ts';
import * as edit from '../page/editing.ts';
import { baseAddress, extendedAddress } from '../page/geometry.ts';
import * as move from '../page/movement.ts';
import {
  allPages,
  createPartitions,
  createViewports,
  MAX_VIEWPORTS,
  viewportCountOf,
} from '../page/viewports.ts';
import * as windows from '../page/windows.ts';
import * as write from '../page/writing.ts';
import { print } from '../printer/print-text.ts';
import { setTrace } from '../printer/trace.ts';
import { powerOnReset } from '../reset.ts';
import type { State } from '../state.ts';
import { loadAlternateCharacters } from './alternate-characters.ts';
import { beginPassThrough, disconnect, setTransparent } from './data-link.ts';
import * as words from './descriptions.ts';
import { showHostMessage, writeHostMessage } from './host-message.ts';
import { isListComplete, isStringComplete, stringOf, valuesOf } from './parameters.ts';
import { readCursorAddress, readModel, readStatus, readTerminalId } from './reports.ts';
import {
  CONTROL_NUMBERS,
  intermediateOf,
  parameterCountOf,
  readControl,
  setControl,
} from './set-control.ts';

type Handler<Parameters> =
  | ((context: Context, parameters: Parameters) => Fault)
  | ((context: Context, parameters: Parameters) => void);

export interface Command extends Sequence {
  run: Handler<readonly number[]>;
  /** The operator may type it too. */
  keyboard?: boolean;
  /** It is obeyed in local mode. */
  local?: boolean;
  /** Whether a control character may come next as a parameter. Otherwise it breaks the command off. */
  takesControl?: (parameters: readonly number[], code: number) => boolean;
  describe?: words.Describe;
}

type Behaviour = Omit<Command, 'bytes' | 'name' | 'manual'>;

/** A command with a list of five-bit parameters, which its final one may cut short. */
const list = (
  fullLength: number,
  describe: words.Describe,
  run: Handler<readonly number[]>,
): Behaviour => ({
  isComplete: (parameters) => isListComplete(parameters, fullLength),
  describe(parameters) {
    const values = valuesOf(parameters);
    return values ? describe(values) : 'an invalid parameter';
  },
  run(context, parameters) {
    const values = valuesOf(parameters);
    return values ? run(context, values) : 'invalid';
  },
});

/** A command whose text runs to `ESC =`. */
const string = (run: (context: Context, text: string | undefined) => Fault): Behaviour => ({
  isComplete: isStringComplete,
  takesControl: () => true,
  run: (context, parameters) => run(context, stringOf(parameters)),
});

const addressList = (run: Handler<readonly number[]>): Behaviour => list(4, words.address, run);

const partitionId = words.numbered('partition ');
const pageId = words.numbered('page ');

const setting = <Name extends keyof State>(name: Name, value: State[Name]): Behaviour => ({
  run({ state }) {
    state[name] = value;
  },
});

const ignore = (): void => undefined;

const CONTROL = 'ch. 5, Control characters';
const DLE_SEQUENCE = 'ch. 5, DLE sequence';
const no = (number: number): string => `ch. 5, command ${number}`;

// prettier-ignore
const CONTROL_CHARACTERS: readonly Command[] = [
  { bytes: 'NUL', name: 'Null', manual: CONTROL, run: (context) => (context.state.writesNulls ? write.writeCharacter(context, NUL) : undefined) },
  { bytes: 'STX', name: 'Start of Text', manual: CONTROL, keyboard: true, run: ignore },
  { bytes: 'ETX', name: 'End of Text', manual: CONTROL, keyboard: true, run: ignore },
  { bytes: 'EOT', name: 'End of Transmission', manual: CONTROL, keyboard: true, run: ignore },
  { bytes: 'ACK', name: 'Acknowledge', manual: CONTROL, run: ignore },
  { bytes: 'BEL', name: 'Bell', manual: CONTROL, keyboard: true, run: (context) => soundAlarm(context) },
  { bytes: 'BS', name: 'Backspace', manual: CONTROL, keyboard: true, run: move.backspace },
  { bytes: 'HT', name: 'Horizontal Tab', manual: CONTROL, keyboard: true, run: (context) => move.tab(context, 1) },
  { bytes: 'LF', name: 'Line Feed', manual: CONTROL, keyboard: true, run: move.lineFeed },
  { bytes: 'VT', name: 'Vertical Tab', manual: CONTROL, keyboard: true, run: move.index },
  { bytes: 'FF', name: 'Form Feed', manual: CONTROL, keyboard: true, run: edit.formFeed },
  { bytes: 'CR', name: 'Carriage Return', manual: CONTROL, keyboard: true, run: move.carriageReturn },
  { bytes: 'SO', name: 'Shift Out', manual: CONTROL, keyboard: true, run: (context) => write.shift(context, true) },
  { bytes: 'SI', name: 'Shift In', manual: CONTROL, keyboard: true, run: (context) => write.shift(context, false) },
  { bytes: 'NAK', name: 'Negative Acknowledge', manual: CONTROL, run: ignore },
  { bytes: 'DLE EOT', name: 'Mandatory Disconnect', manual: DLE_SEQUENCE, keyboard: true, run: disconnect },
  { bytes: 'DLE STX', name: 'Enter Transparent Mode', manual: DLE_SEQUENCE, keyboard: true, run: (context) => setTransparent(context, true) },
  { bytes: 'DLE ETX', name: 'Exit Transparent Mode', manual: DLE_SEQUENCE, keyboard: true, run: (context) => setTransparent(context, false) },
  { bytes: 'DLE DC2', name: 'Begin Pass-through', manual: DLE_SEQUENCE, keyboard: true, run: beginPassThrough },
  { bytes: 'DLE DC4', name: 'Terminate Pass-through', manual: DLE_SEQUENCE, keyboard: true, run: ignore },
];

const SET_AND_READ_CONTROL = CONTROL_NUMBERS.flatMap((control): Command[] => {
  const start = `ESC ${characterName(intermediateOf(control))}`;
  const count = parameterCountOf(control);
  const names = count === 1 ? ['Pa'] : Array.from({ length: count }, (_, i) => `Pa${i + 1}`);
  const manual = no(control);
  return [
    {
      bytes: `${start} 9 ${names.join(' ')}`,
      name: `Set Control ${control}`,
      manual,
      ...list(count, words.control(control), (context, values) =>
        setControl(context, control, values),
      ),
    },
    {
      bytes: `${start} 7`,
      name: `Read Control ${control}`,
      manual,
      run: (context) => readControl(context, control),
    },
  ];
});

// prettier-ignore
const VIEWPORTS: readonly Command[] = [
  { bytes: 'ESC SP r Vt Vid Vdh Vdl Vwh Vwl ...', name: 'Create Viewport', manual: no(8),
    ...list(0, words.viewports, (context, values) => windows.adoptLayout(context, createViewports(values, context.state.settings))),
    isComplete: (parameters) => isListComplete(parameters, 1 + 5 * viewportCountOf(parameters[0] & 0x1f)) },
  { bytes: 'ESC q Pid Pdh Pdl Pwh Pwl Pg ...', name: 'Create Partition/Page', manual: no(9),
    ...list(6 * MAX_VIEWPORTS, words.partitions, (context, values) => windows.adoptLayout(context, createPartitions(context.state.layout, values, context.state.settings))) },
  { bytes: 'ESC SP q Pid', name: 'Select Host Partition', manual: no(10), ...list(1, partitionId, (context, [id]) => windows.selectPartition(context, 'hostPartition', id)) },
  { bytes: 'ESC p Gid', name: 'Select Host Page', manual: no(11), ...list(1, pageId, (context, [id]) => windows.selectPage(context, 'hostPage', id)) },
  { bytes: 'ESC ! q Pid', name: 'Select Active Partition', manual: no(12), ...list(1, partitionId, (context, [id]) => windows.selectPartition(context, 'activePartition', id)) },
  { bytes: 'ESC SP p Gid', name: 'Select Active Page', manual: no(13), ...list(1, pageId, (context, [id]) => windows.selectPage(context, 'activePage', id)) },
  { bytes: 'ESC " A', name: 'Jump Partition', manual: no(14), keyboard: true, run: windows.jumpPartition },
  { bytes: 'ESC ! A', name: 'Jump Page', manual: no(15), keyboard: true, run: windows.jumpPage },
  { bytes: 'ESC r Prh Prl Pch Pcl', name: 'Set Window Position', manual: no(16), ...addressList(windows.setWindowPosition) },
  { bytes: 'ESC SP A', name: 'Window Up', manual: no(17), keyboard: true, run: (context) => windows.stepWindow(context, 'up') },
  { bytes: 'ESC SP B', name: 'Window Down', manual: no(18), keyboard: true, run: (context) => windows.stepWindow(context, 'down') },
  { bytes: 'ESC SP C', name: 'Window Right', manual: no(19), keyboard: true, run: (context) => windows.stepWindow(context, 'right') },
  { bytes: 'ESC SP D', name: 'Window Left', manual: no(20), keyboard: true, run: (context) => windows.stepWindow(context, 'left') },
];

// prettier-ignore
const ATTRIBUTES: readonly Command[] = [
  { bytes: 'ESC 3 Pa1 Pa2 Pa3 Pa4', name: 'Set Field Attribute', manual: no(21), keyboard: true, ...list(4, words.fieldAttribute, write.setFieldAttribute) },
  { bytes: 'ESC 4 Pa1 Pa2 Pa3', name: 'Set Character Attribute', manual: no(22), keyboard: true, ...list(3, words.characterAttribute, write.setCharacterAttribute) },
  { bytes: 'ESC $ :', name: 'Enable CA Transmission', manual: no(23), ...setting('sendsCharacterAttributes', true) },
  { bytes: 'ESC $ ;', name: 'Disable CA Transmission', manual: no(24), ...setting('sendsCharacterAttributes', false) },
  { bytes: 'ESC $ 4', name: 'Reset Character Attribute', manual: no(25), keyboard: true, ...setting('typedAttribute', 'position') },
  { bytes: 'ESC SP 4', name: 'Set Single-Height Single-Width', manual: no(26), run: (context) => edit.setLineSize(context, SINGLE) },
  { bytes: 'ESC ! 4', name: 'Set Single-Height Double-Width', manual: no(27), run: (context) => edit.setLineSize(context, WIDE) },
  { bytes: 'ESC " 4', name: 'Set Double-Height Single-Width', manual: no(28), run: (context) => edit.setLineSize(context, TOP_HALF) },
  { bytes: 'ESC # 4', name: 'Set Double-Height Double-Width', manual: no(29), run: (context) => edit.setLineSize(context, TOP_HALF | WIDE) },
];

// prettier-ignore
const PRINTING: readonly Command[] = [
  { bytes: 'ESC W', name: 'Print Viewport', manual: no(30), run: (context) => print(context, 'viewport') },
  { bytes: 'ESC SP W', name: 'Print Screen', manual: no(31), run: (context) => print(context, 'screen') },
  { bytes: 'ESC ! W', name: 'Print Page', manual: no(32), run: (context) => print(context, 'page') },
  { bytes: 'ESC V', name: 'Print Message', manual: no(33), run: (context) => print(context, 'message') },
  { bytes: 'ESC U', name: 'Print Line', manual: no(34), run: (context) => print(context, 'line') },
];

// prettier-ignore
const EDITING: readonly Command[] = [
  { bytes: 'ESC I', name: 'Erase EOL/F', manual: no(35), keyboard: true, run: edit.eraseToEndOfField },
  { bytes: 'ESC K', name: 'Erase Input', manual: no(36), keyboard: true, run: edit.eraseInput },
  { bytes: 'ESC J', name: 'Erase EOP', manual: no(37), keyboard: true, run: edit.eraseToEndOfPage },
  { bytes: 'ESC L', name: 'Clear Page', manual: no(38), keyboard: true, run: (context) => edit.clearPages(context, [pageOf(context)]) },
  { bytes: 'ESC SP L', name: 'Clear Partition', manual: no(39), keyboard: true, run: (context) => edit.clearPages(context, partitionOf(context).pages) },
  { bytes: 'ESC ! L', name: 'Clear All', manual: no(40), keyboard: true, run: (context) => edit.clearPages(context, allPages(context.state.layout)) },
  { bytes: 'ESC N', name: 'Insert Line', manual: no(41), keyboard: true, run: edit.insertLine },
  { bytes: 'ESC O', name: 'Delete Line', manual: no(42), keyboard: true, run: edit.deleteLine },
  { bytes: 'ESC P Pa', name: 'Insert Character', manual: no(43), keyboard: true, run: write.insertCode, describe: ([code]) => spell(String.fromCharCode(code)) },
  { bytes: 'ESC Q', name: 'Delete Character', manual: no(44), keyboard: true, run: edit.deleteCharacter },
];

// prettier-ignore
const ADDRESSING: readonly Command[] = [
  { bytes: 'ESC 0', name: 'Set Column Tab', manual: no(45), keyboard: true, run: (context) => move.setColumnTab(context, true) },
  { bytes: 'ESC 1', name: 'Clear Column Tab', manual: no(46), keyboard: true, run: (context) => move.setColumnTab(context, false) },
  { bytes: 'ESC SP 1', name: 'Clear All Tabs', manual: no(47), keyboard: true, run: (context) => void pageOf(context).tabStops.fill(0) },
  { bytes: 'ESC 2', name: 'Back Tab', manual: no(48), keyboard: true, run: (context) => move.tab(context, -1) },
  { bytes: 'ESC X Pr Pc', name: 'Set Buffer Address', manual: no(49), run: move.setAddress('buffer', baseAddress), describe: describeAddress },
  { bytes: 'ESC x Prh Prl Pch Pcl', name: 'Extended Set Buffer Address', manual: no(50), ...addressList(move.setAddress('buffer', extendedAddress)) },
  { bytes: 'ESC SP Z', name: 'Reset Buffer Address Mode', manual: no(51), run: (context) => move.placeCursor(context, pageOf(context).cursor) },
  { bytes: 'ESC Y Pr Pc', name: 'Set Cursor Address', manual: no(52), run: move.setAddress('cursor', baseAddress), describe: describeAddress },
  { bytes: 'ESC y Prh Prl Pch Pcl', name: 'Extended Set Cursor Address', manual: no(53), ...addressList(move.setAddress('cursor', extendedAddress)) },
  { bytes: 'ESC A', name: 'Cursor Up', manual: no(54), keyboard: true, run: (context) => move.moveCursor(context, 'up') },
  { bytes: 'ESC B', name: 'Cursor Down', manual: no(54), keyboard: true, run: (context) => move.moveCursor(context, 'down') },
  { bytes: 'ESC C', name: 'Cursor Right', manual: no(54), keyboard: true, run: (context) => move.moveCursor(context, 'right') },
  { bytes: 'ESC D', name: 'Cursor Left', manual: no(54), keyboard: true, run: (context) => move.moveCursor(context, 'left') },
  { bytes: 'ESC H', name: 'Cursor Home', manual: no(55), keyboard: true, run: (context) => move.placeCursor(context, 0) },
  { bytes: 'ESC M', name: 'Next Line', manual: no(56), keyboard: true, run: move.nextLine },
  { bytes: 'ESC SP M', name: 'Index', manual: no(57), keyboard: true, run: move.index },
  { bytes: 'ESC ! M', name: 'Reverse Index', manual: no(58), keyboard: true, run: move.reverseIndex },
  { bytes: 'ESC Z', name: 'Insert Cursor', manual: no(59), run: move.insertCursor },
];

// prettier-ignore
const READING: readonly Command[] = [
  { bytes: 'ESC 6', name: 'Read Status', manual: no(60), local: true, run: readStatus },
  { bytes: 'ESC SP 6', name: 'Read Model', manual: no(61), run: readModel },
  { bytes: 'ESC ! 6', name: 'Read Terminal ID', manual: no(62), run: readTerminalId },
  { bytes: 'ESC 5', name: 'Read Cursor Address', manual: no(63), run: readCursorAddress },
  { bytes: 'ESC % :', name: 'Enable Unprotected Field Data Transmission', manual: no(64), ...setting('sendsUnprotected', true) },
  { bytes: 'ESC % ;', name: 'Disable Unprotected Field Data Transmission', manual: no(65), ...setting('sendsUnprotected', false) },
  { bytes: 'ESC 8', name: 'Read Page', manual: no(66), run: (context) => read(context, 'page') },
  { bytes: 'ESC SP 8', name: 'Read Message', manual: no(67), run: (context) => read(context, 'message') },
  { bytes: 'ESC ! 8', name: 'Read Line', manual: no(68), run: (context) => read(context, 'line') },
  { bytes: 'ESC " 8', name: 'Read Field', manual: no(69), run: (context) => read(context, 'field') },
  { bytes: 'ESC # 8', name: 'Read All', manual: no(70), run: (context) => read(context, 'all') },
];

// prettier-ignore
const KEYBOARD: readonly Command[] = [
  { bytes: 'ESC ! = Fn Ff Text ESC =', name: 'Load Programmable Function Key', manual: no(71), ...string((context, text = '') => loadFunctionKey(context, text)), describe: words.functionKey },
  { bytes: 'ESC t Fn', name: 'Set Default Function Key', manual: no(72), ...list(1, words.numbered('F'), (context, [number]) => setDefaultFunctionKey(context, number)) },
  { bytes: 'ESC SP t', name: 'Set All Default Function Keys', manual: no(73), run: (context) => storeSettings(context, DEFAULT_FUNCTION_KEYS) },
  { bytes: 'ESC s P1h P1l P2h P2l', name: 'Swap Key', manual: no(74), ...list(4, words.keys, (context, values) => changeKeysForHost(context, swapKeys, 2, values)) },
  { bytes: 'ESC SP s P1h P1l P2h P2l', name: 'Copy Key', manual: no(75), ...list(4, words.keys, (context, values) => changeKeysForHost(context, copyKey, 2, values)) },
  { bytes: 'ESC ! s Ph Pl', name: 'Delete Key', manual: no(76), ...list(2, words.keys, (context, values) => changeKeysForHost(context, deleteKey, 1, values)) },
  { bytes: 'ESC " s', name: 'Set Default Key', manual: no(77), run: (context) => changeKeysForHost(context, defaultKeys, 0, []) },
  { bytes: 'ESC ! S', name: 'Reset KBD and MDT', manual: no(78), run: finishTransfer },
  { bytes: 'ESC :', name: 'Keyboard Lock', manual: no(79), ...setting('keysLocked', true) },
  { bytes: 'ESC ;', name: 'Keyboard Unlock', manual: no(80), ...setting('keysLocked', false) },
  { bytes: 'ESC SP = Lch Lcl Cells ESC =', name: 'Load Alternate Character', manual: no(81), ...string((context, text = '') => loadAlternateCharacters(context, text)), describe: words.alternateCharacter },
];

// prettier-ignore
const MACHINE: readonly Command[] = [
  { bytes: 'ESC < Pa', name: 'Select Character Set G0', manual: no(82), run: (context, [set]) => write.selectCharacterSet(context, 'g0', set), describe: words.characterSet },
  { bytes: 'ESC > Pa', name: 'Select Character Set G1', manual: no(82), keyboard: true, run: (context, [set]) => write.selectCharacterSet(context, 'g1', set), describe: words.characterSet },
  { bytes: 'ESC SP S', name: 'Reset to Initial State', manual: no(83), run: powerOnReset },
  { bytes: 'ESC S', name: 'Cancel', manual: no(84), keyboard: true, run: cancel },
  { bytes: 'ESC " :', name: 'Enable Write Null', manual: no(85), ...setting('writesNulls', true) },
  { bytes: 'ESC " ;', name: 'Disable Write Null', manual: no(85), ...setting('writesNulls', false) },
  { bytes: 'ESC ! :', name: 'Enable Columnar Write', manual: no(86), ...setting('writesColumns', true) },
  { bytes: 'ESC ! ;', name: 'Disable Columnar Write', manual: no(86), ...setting('writesColumns', false) },
  { bytes: 'ESC SP :', name: 'Trace On', manual: no(87), run: (context) => setTrace(context, true) },
  { bytes: 'ESC SP ;', name: 'Trace Off', manual: no(87), run: (context) => setTrace(context, false) },
];

// prettier-ignore
const DISPLAY: readonly Command[] = [
  { bytes: 'ESC = Text ESC =', name: 'Write Host Message', manual: no(88), ...string(writeHostMessage) },
  { bytes: 'ESC # ;', name: 'Display Host Message', manual: no(89), run: (context) => showHostMessage(context, true) },
  { bytes: 'ESC # :', name: 'Display Machine Status', manual: no(90), run: (context) => showHostMessage(context, false) },
  { bytes: 'ESC E', name: 'Write Send Mark', manual: no(91), keyboard: true, run: edit.writeSendMark },
  { bytes: 'ESC z Prh Prl Pch Pcl Pa', name: 'Repeat to Address', manual: no(92), run: write.repeatToAddress, describe: words.repetition,
    takesControl: (parameters, code) => parameters.length === 4 && code === NUL },
];

export const COMMANDS: Readonly<Record<string, readonly Command[]>> = {
  'Control characters': CONTROL_CHARACTERS,
  'Set and Read Control': SET_AND_READ_CONTROL,
  'Viewports, windows and pages': VIEWPORTS,
  Attributes: ATTRIBUTES,
  Printing: PRINTING,
  Editing: EDITING,
  'Tabs and addresses': ADDRESSING,
  Reading: READING,
  Keyboard: KEYBOARD,
  Machine: MACHINE,
  Display: DISPLAY,
};
