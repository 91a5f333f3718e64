import { clearRow, REVERSE, writeText } from '../../../core/screen.ts';
import { soundAlarm, storeSettings } from '../context.ts';
import { say } from '../display/translations.ts';
import { SCREEN_ROWS } from '../page/viewports.ts';
import { useOperatorSettings } from '../setting-changes.ts';
import type { OptionName, Settings } from '../settings.ts';
import { BOX_STEPS, legendOf, stepChoice, type Draft } from './choices.ts';
import type { Menu } from './menu.ts';

export interface SelectState {
  kind: 'select';
  draft: Draft;
  /** Which of the menus shows, and which of its fields has the box, from 0. */
  menu: number;
  field: number;
}

type Fields = Readonly<Record<string, OptionName>>;

// prettier-ignore
const NATIVE_MENUS: readonly Fields[] = [
  { ENTER: 'enterKey', RETURN: 'returnKey', 'NEW LINE': 'newLineKey', TAB: 'tabKey', 'LINE WRAP': 'lineWrap' },
  { 'AUTO LF': 'autoLineFeed', SEND: 'sendKey', 'SEND NULL': 'nullSuppress', INSERT: 'insertKey', TRACE: 'trace', 'CRT SAVER': 'crtSaver' },
  { SCROLL: 'scroll', PRINT: 'printKey', 'PRINT NULL': 'printNullSuppress', 'PRINT EOL': 'printEol', 'LINE END': 'lineEnd' },
];

// prettier-ignore
const EMULATION_MENUS: readonly Fields[] = [
  { SCROLL: 'scroll', RETURN: 'newLineKey', 'LINE WRAP': 'lineWrap', 'AUTO LF': 'autoLineFeed', SEND: 'sendKey', 'NULL SUPP': 'nullSuppress' },
];

const menusFor = ({ emulation }: Settings): readonly Fields[] =>
  emulation === 'ibm3164' ? NATIVE_MENUS : EMULATION_MENUS;

const open = (): SelectState => ({ kind: 'select', draft: {}, menu: 0, field: 0 });

export const selectMenu: Menu<SelectState> = {
  open,

  isValid: (settings, { draft, menu, field }) =>
    !('emulation' in draft) && field < Object.keys(menusFor(settings)[menu] ?? {}).length,

  press(context, select, { name = '', character }) {
    const { state } = context;
    const { settings } = state;
    const menus = menusFor(settings);
    const fields = Object.values(menus[select.menu]);
    const step = BOX_STEPS[name];
    if (name === 'select') state.menu = undefined;
    else if (step) select.field = (select.field + step + fields.length) % fields.length;
    else if (character === ' ') stepChoice(settings, select.draft, fields[select.field]);
    else if (name !== 'send') soundAlarm(context);
    else if (select.menu + 1 < menus.length)
      state.menu = { ...select, menu: select.menu + 1, field: 0 };
    else {
      useOperatorSettings(context, select.draft);
      storeSettings(context, select.draft);
      state.menu = open();
    }
  },

  draw(stored, select, screen) {
    const settings = { ...stored, ...select.draft };
    const row = screen.rows[SCREEN_ROWS];
    const isNative = settings.emulation === 'ibm3164';
    const gap = isNative || settings.language !== 'us' ? ' ' : '  ';
    let col = 0;
    const put = (text: string, attributes = 0): void => {
      writeText(row, col, text, attributes);
      col += text.length;
    };
    clearRow(row);
    if (isNative && select.menu === 0) put('SELECT: ');
    Object.entries(menusFor(settings)[select.menu]).forEach(([label, name], index) => {
      put(`${say(settings, label)}=`);
      put(legendOf(settings, name), index === select.field ? REVERSE : 0);
      put(gap);
    });
    return undefined;
  },
};

/** The setting that has the box on it. */
export const selectedOption = (settings: Settings, { menu, field }: SelectState): OptionName =>
  Object.values(menusFor(settings)[menu])[field];
