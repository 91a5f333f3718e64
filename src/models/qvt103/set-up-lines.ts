// The main status line and sets 1 to 9, field by field (sec. 3; app. I).
import { BOLD, REVERSE } from '../../core/screen.ts';
import { stepAlong, type ChoiceSetting } from '../../core/settings.ts';
import { receiveSpeedOf, stepSpeed } from '../ansi/port.ts';
import type { Context } from './context.ts';
import { changeFeatures } from './features.ts';
import { pageNumber } from './pages.ts';
import {
  linesOfMemory,
  MESSAGE_LENGTH,
  MOST_LINES,
  pageBottomOf,
  ROWS,
  SETTINGS,
} from './settings.ts';
import type { Settings } from './settings.ts';
import { isKeyboardLocked, type State } from './state.ts';

export interface Field {
  /** That of its longest text, so that the other fields stay where they are. */
  width: number;
  /** The setting that it changes. */
  setting?: keyof typeof SETTINGS;
  text(state: State): string;
  attributes?(state: State): number;
  /** Whether it shows while the rest of the status line is suppressed. */
  showsWhenSuppressed?(state: State): boolean;
  /** The space bar. The cursor enters only the fields that have this. */
  step?(context: Context): void;
}

type Table = typeof SETTINGS;
type Choice = {
  [Name in keyof Table]: Table[Name] extends ChoiceSetting ? Name : never;
}[keyof Table];

const valuesOf = (name: Choice): readonly Settings[Choice][] => SETTINGS[name].values;

const stepping =
  (name: Choice): Field['step'] =>
  (context) =>
    changeFeatures(context, { [name]: stepAlong(valuesOf(name), context.state.settings[name]) });

const label = (text: string): Field => ({ width: text.length, text: () => text });

/** `texts` has one for each of the setting's values: for a flag, off and then on. */
function choose(name: Choice, prefix: string, texts = valuesOf(name).map(String)): Field {
  return {
    width: prefix.length + Math.max(...texts.map(({ length }) => length)),
    text: ({ settings }) => prefix + texts[valuesOf(name).indexOf(settings[name])],
    setting: name,
    step: stepping(name),
  };
}

/** Bold while it is on. */
const lamp = (text: string, isOn: (state: State) => boolean): Field => ({
  ...label(text),
  attributes: (state) => (isOn(state) ? BOLD : 0),
});

const onOff = (text: string, name: Choice): Field => ({
  ...lamp(text, ({ settings }) => settings[name] === true),
  setting: name,
  step: stepping(name),
});

/** It shows while it is on, though the status line is suppressed. */
const indicator = (field: Field): Field => ({
  ...field,
  showsWhenSuppressed: (state) => field.attributes?.(state) === BOLD,
});

const CAPS: Field = {
  width: 4,
  text: ({ capsLock }) => (capsLock ? 'CAPS' : ''),
  showsWhenSuppressed: ({ capsLock }) => capsLock,
};

const KEYBOARD: Field = indicator({
  ...lamp('KYBD LOCK', isKeyboardLocked),
  text: (state) => (isKeyboardLocked(state) ? 'KYBD LOCK' : 'KYBD ON'),
});

/** It has four looks: bold for shown, and reversed for the video that the line will have. */
const STATUS: Field = {
  ...label('STATUS'),
  setting: 'statusLine',
  attributes: ({ settings }) =>
    (settings.statusLine ? BOLD : 0) | (settings.statusReverse ? REVERSE : 0),
  step({ state: { settings } }) {
    if (settings.statusLine) settings.statusReverse = !settings.statusReverse;
    settings.statusLine = !settings.statusLine;
  },
};

const MESSAGE_PROMPT = 'ANSWBK MSG: ';

/** Keys type into this field, and the space bar is one of them. */
export const MESSAGE: Field = {
  width: MESSAGE_PROMPT.length + MESSAGE_LENGTH + 2,
  text: ({ settings, setUp }) =>
    MESSAGE_PROMPT + (setUp?.entry || settings[setUp?.message ?? 'answerback']),
};

const TRANSMIT_SPEED: Field = {
  ...choose('speed', 'XMIT '),
  step: ({ state }) => stepSpeed(state.settings, 'transmit'),
};

const RECEIVE_SPEED: Field = {
  ...choose('speed', 'RCV '),
  setting: 'receiveSpeed',
  text: ({ settings }) => `RCV ${receiveSpeedOf(settings)}`,
  step: ({ state }) => stepSpeed(state.settings, 'receive'),
};

const PAGE_BOTTOM: Field = {
  ...label('PAGE BOTTOM: nn'),
  setting: 'pageBottom',
  text: ({ settings }) => `PAGE BOTTOM: ${pageBottomOf(settings)}`,
  step({ state: { settings } }) {
    const lines = pageBottomOf(settings) + 1;
    const all = linesOfMemory(settings);
    settings.pageBottom = lines > all ? ROWS : lines === all ? MOST_LINES : lines;
  },
};

/** With one more blank after it. The main line has room for only a few. */
const padded = (field: Field): Field => ({ ...field, width: field.width + 1 });

export const MAIN_LINE: readonly Field[] = [
  padded(CAPS),
  choose('online', '', ['OFF-LINE', 'ON-LINE']),
  { ...label('COL nnn'), text: ({ video }) => `COL ${video.col + 1}` },
  padded({ ...label('PAGE n'), text: (state) => `PAGE ${pageNumber(state)}` }),
  padded(indicator(onOff('EDIT', 'editMode'))),
  padded(indicator(onOff('INSERT', 'insertMode'))),
  padded(KEYBOARD),
  padded(onOff('MNTR', 'monitor')),
  label('ON/OFF'),
  ...[0, 1, 2, 3].map((n) => indicator(lamp(`L${n + 1}`, ({ modes }) => modes.lamps[n]))),
];

const SETS: readonly (readonly Field[])[] = [
  [
    choose('interface', 'EIA ', ['RS232', 'C.L.']),
    choose('cursor', 'CUR ', ['BB', 'UB', 'US', 'BS', 'NO']),
    choose('columns', '', ['80 COL', '132 COL']),
    choose('emulation', 'EM:', ['QVT-103', 'VT131', 'VT100', 'VT52']),
    choose('newLine', 'CR ', ['ONLY', '+ LF']),
    choose('smoothScroll', 'SCROLL ', ['JP', 'SM']),
    choose('refresh', '', ['60 HZ', '50 HZ']),
    choose('autoPage', '', ['MAN PAGE', 'AUTO PAGE']),
  ],
  [
    label('ON/OFF'),
    onOff('KEYRPT', 'autoRepeat'),
    onOff('BELL', 'marginBell'),
    onOff('KEYCLK', 'keyclick'),
    onOff('SCREEN SAVER', 'screenSaver'),
    STATUS,
    onOff('LINEWRAP', 'autoWrap'),
    onOff('WPS', 'wpsTerminal'),
  ],
  [
    label('ON/OFF'),
    onOff('BREAK', 'breakKey'),
    onOff('AUTO TURN', 'autoTurnaround'),
    onOff('AUTO ANSBK', 'autoAnswerback'),
    MESSAGE,
  ],
  [
    choose('reverseScreen', '', ['NORM VID', 'REVR VID']),
    label('AUX PORT'),
    choose('printerSpeed', 'SPEED '),
    choose('printerDataParity', 'WORD/PAR '),
    choose('printFormFeed', 'TERM CHAR ', ['NO', 'FF']),
    choose('printFullScreen', 'PRINT ', ['SCROLL REG', 'SCREEN']),
  ],
  [
    label('EIA PORT'),
    choose('autoXonXoff', '', ['NO XON/XOFF', 'AUTO XON/XOFF']),
    choose('dataParity', 'WORD/PAR '),
    choose('receiveParity', 'PAR ', ['CHECK', 'IGNORE']),
    choose('stopBits', 'STOP '),
    TRANSMIT_SPEED,
    RECEIVE_SPEED,
  ],
  [
    choose('modem', '', ['FDXA', 'FDXB', 'FDXC', 'HDXA', 'HDXB']),
    choose('localEcho', '', ['NO ECHO', 'LOC ECHO']),
    choose('initialDirection', 'INIT ', ['XMIT', 'RCV']),
    choose('endOfBlock', 'EOB/DC ', [
      'ETX/EOT',
      'FF/EOT',
      'CR/EOT',
      'EOT/DLE',
      'DC3/EOT',
      '   /EOT',
    ]),
    choose('disconnectCharacter', 'DISC: CHAR ', ['OFF', 'ON']),
    choose('disconnectDelay', 'DLY ', ['NORM', 'UK']),
  ],
  [
    choose('transferAll', 'XFER ', ['UNPRTCT', 'ALL']),
    choose('lineTransmit', 'XMIT ', ['PAGE', 'LINE']),
    choose('fullPage', 'XMIT TERM ', ['PP', 'FP']),
    choose('transmitImmediate', 'XMIT EXC ', ['DEFR', 'IMMED']),
    choose('eraseAll', 'ERASE ', ['UNPRTCT', 'ALL']),
  ],
  [
    choose('editImmediate', 'EDIT EXEC ', ['DEFR', 'IMMED']),
    label('PROTECT ON/OFF'),
    onOff('BOLD', 'protectBold'),
    onOff('UL', 'protectUnderline'),
    onOff('BLINK', 'protectBlink'),
    onOff('REV', 'protectReverse'),
    onOff('NORM', 'protectNormal'),
  ],
  [
    choose('characterSet', '', ['US CHAR', 'UK CHAR', 'FR CHAR', 'GM CHAR', 'SP CHAR']),
    choose('spaceCompression', 'SPACE COMP ', ['OFF', 'ON']),
    choose('endOfLine', 'EOL ', ['RTN', 'OFF', 'RS']),
    PAGE_BOTTOM,
  ],
];

/** It has no fields. */
export const TAB_LINE = 1;

export const SET_UP_LINES: readonly (readonly Field[])[] = [
  MAIN_LINE,
  [],
  ...SETS.map((fields, index) => [label(`SET ${index + 1}`), ...fields]),
];

/** The fields of a line that the cursor can enter. */
export const changeableFields = (line: number): Field[] =>
  SET_UP_LINES[line].filter((field) => field.step ?? field === MESSAGE);
