import { clearRow, colors, REVERSE, writeText, type Screen } from '../../../core/screen.ts';
import { stepAlong } from '../../../core/settings.ts';
import { soundAlarm, storeSettings, type Context } from '../context.ts';
import { say } from '../display/translations.ts';
import { BLUE, WHITE } from '../page/attributes.ts';
import { SCREEN_COLS, SCREEN_ROWS } from '../page/viewports.ts';
import { powerOnReset } from '../reset.ts';
import { checkPorts, MAX_TERMINAL_ID, type OptionName, type Settings } from '../settings.ts';
import { BOX_STEPS, legendOf, stepChoice, type Draft } from './choices.ts';
import { createEntry, editEntry, shownText, type Entry } from './entry.ts';
import type { Menu } from './menu.ts';

export interface SetupState {
  kind: 'setup';
  draft: Draft;
  /** The field with the box on it. */
  field: OptionName;
  id: Entry;
}

interface Line {
  row: number;
  label: string;
  /** For the main port, and for the auxiliary port if it has one too. */
  fields: readonly OptionName[];
  nativeOnly?: boolean;
}

const LINES: readonly Line[] = [
  { row: 4, label: 'Machine Mode', fields: ['emulation'] },
  { row: 5, label: 'Operating Mode', fields: ['mode'] },
  { row: 9, label: 'Interface', fields: ['interface'] },
  { row: 10, label: 'Line Control', fields: ['lineControl'] },
  { row: 11, label: 'Line Speed (bps)', fields: ['speed', 'auxSpeed'] },
  { row: 12, label: 'Parity', fields: ['parity', 'auxParity'] },
  { row: 13, label: 'Turnaround Character', fields: ['turnaround'] },
  { row: 14, label: 'Stop Bit', fields: ['stopBits', 'auxStopBits'] },
  {
    row: 15,
    label: 'Word Length (bits)',
    fields: ['wordLength', 'auxWordLength'],
    nativeOnly: true,
  },
  { row: 16, label: 'Response Delay (ms)', fields: ['responseDelay'], nativeOnly: true },
  { row: 17, label: 'Break Signal (ms)', fields: ['breakSignal'], nativeOnly: true },
  { row: 19, label: 'Terminal ID:', fields: ['terminalId'], nativeOnly: true },
];

const LABEL_COL = 4;
const FIELD_COLS = [33, 56];

const linesFor = ({ emulation }: Settings): Line[] =>
  LINES.filter(({ nativeOnly }) => emulation === 'ibm3164' || !nativeOnly);

function moveBox(lines: Line[], menu: SetupState, step: number, isVertical: boolean): void {
  const line = lines.find(({ fields }) => fields.includes(menu.field)) as Line;
  const { fields } = stepAlong(lines, line, step);
  menu.field = isVertical
    ? (fields[line.fields.indexOf(menu.field)] ?? fields[0])
    : stepAlong(
        lines.flatMap((each) => each.fields),
        menu.field,
        step,
      );
}

function storeAndLeave(context: Context, { draft, id }: SetupState): void {
  const changes = { ...draft, terminalId: id.text.trimEnd() };
  if (checkPorts({ ...context.state.settings, ...changes })) return soundAlarm(context);
  storeSettings(context, changes);
  powerOnReset(context);
}

function drawFrame(settings: Settings, screen: Screen): void {
  const put = (row: number, col: number, words: string, attributes = 0): void =>
    writeText(screen.rows[row], col, say(settings, words), attributes);
  screen.rows.forEach(clearRow);
  const title = say(settings, 'S E T U P   M E N U');
  put(0, (SCREEN_COLS - title.length) >> 1, title, colors(WHITE));
  put(1, 0, '─'.repeat(SCREEN_COLS), colors(BLUE));
  put(2, LABEL_COL, 'Press Space to select alternatives.', colors(WHITE));
  ['Main Port', 'Auxiliary Port'].forEach((heading, index) => {
    put(7, FIELD_COLS[index], heading, colors(WHITE));
    put(8, FIELD_COLS[index], '─'.repeat(say(settings, heading).length), colors(BLUE));
  });
  if (settings.emulation === 'ibm3164') {
    put(19, FIELD_COLS[1], 'Up to 20 alphanumeric', colors(BLUE));
    put(20, FIELD_COLS[1], 'characters are allowed.', colors(BLUE));
  }
  put(22, LABEL_COL, 'When all finished, press Send. Press Setup to quit.', colors(WHITE));
  put(SCREEN_ROWS, 0, 'LOCAL');
}

export const setupMenu: Menu<SetupState> = {
  open: ({ terminalId }) => ({
    kind: 'setup',
    draft: {},
    field: 'emulation',
    id: createEntry(terminalId),
  }),

  isValid: (settings, { draft, field, id }) =>
    id.text.length <= MAX_TERMINAL_ID &&
    linesFor({ ...settings, ...draft }).some(({ fields }) => fields.includes(field)),

  press(context, menu, press) {
    const { name = '', character } = press;
    const step = BOX_STEPS[name];
    if (name === 'setup') return powerOnReset(context);
    if (name === 'send') return storeAndLeave(context, menu);
    if (menu.field === 'terminalId' && editEntry(menu.id, press, MAX_TERMINAL_ID, /[ -~]/)) return;
    const lines = linesFor({ ...context.state.settings, ...menu.draft });
    if (step) moveBox(lines, menu, step, name === 'up' || name === 'down');
    else if (name === 'home') menu.field = 'emulation';
    else if (character !== ' ' || menu.field === 'terminalId') soundAlarm(context);
    else stepChoice(context.state.settings, menu.draft, menu.field);
  },

  draw(stored, menu, screen) {
    const settings = { ...stored, ...menu.draft };
    const id = shownText(menu.id.text).padEnd(MAX_TERMINAL_ID, '_');
    let cursor;
    drawFrame(settings, screen);
    for (const { row, label, fields } of linesFor(settings)) {
      writeText(screen.rows[row], LABEL_COL, say(settings, label), colors(BLUE));
      fields.forEach((field, index) => {
        const isBoxed = field === menu.field;
        const shown = field === 'terminalId' ? id : legendOf(settings, field);
        writeText(screen.rows[row], FIELD_COLS[index], shown, isBoxed ? REVERSE : 0);
      });
      if (menu.field === 'terminalId') cursor = { row, col: FIELD_COLS[0] + menu.id.col };
    }
    return cursor;
  },
};
