import { clearRow, writeText } from '../../../core/screen.ts';
import { soundAlarm, type Context } from '../context.ts';
import { say } from '../display/translations.ts';
import {
  changeKeys,
  copyKey,
  defaultKeys,
  deleteKey,
  keyIdOf,
  swapKeys,
  type KeyChange,
} from '../keyboard/key-changes.ts';
import type { KeyPress } from '../keyboard/key-press.ts';
import { checkedSource } from '../keyboard/keyboard.ts';
import { SCREEN_COLS, SCREEN_ROWS } from '../page/viewports.ts';
import type { Settings } from '../settings.ts';
import { createEntry, editEntry, type Entry } from './entry.ts';
import type { Menu } from './menu.ts';

export interface ChangeKeysState {
  kind: 'change';
  /** 0 for the first menu, and otherwise the number that was typed there. */
  step: number;
  entry: Entry;
  checkedId?: string;
}

/** Each `_` of a form takes one character. */
const STEPS: readonly { prompt: string; form: string; change?: KeyChange }[] = [
  {
    prompt: 'CHANGE KEYS: Type No. and press Send. 1.SWAP 2.COPY 3.DELETE 4.DEFAULT 5.CHECK',
    form: '_',
  },
  { prompt: 'SWAP: Type Key IDs and press Send.', form: '__ _ and __ _', change: swapKeys },
  { prompt: 'COPY: Type Key IDs and press Send.', form: 'from __ _ to __ _', change: copyKey },
  { prompt: 'DELETE: Type Key ID and press Send.', form: '__ _', change: deleteKey },
  { prompt: 'DEFAULT: To initialize keys, press Send.', form: '', change: defaultKeys },
  { prompt: 'CHECK: Type key to be checked.', form: '' },
];
const CHECK = 5;

const atStep = (step: number): ChangeKeysState => ({ kind: 'change', step, entry: createEntry() });

const blanksOf = (form: string): number[] => [...form.matchAll(/_/g)].map(({ index }) => index);

function submit(context: Context, { step, entry }: ChangeKeysState): void {
  const { form, change } = STEPS[step];
  const places = entry.text.toUpperCase().match(/.../g) ?? [];
  if (entry.text.length < blanksOf(form).length) return soundAlarm(context);
  if (change && !changeKeys(context, change, places)) soundAlarm(context);
  context.state.menu = atStep(step === 0 ? Number(entry.text) : form === '' ? 0 : step);
}

/** The engraved key always leads out, even when its function has just been moved or deleted. */
const leaves = ({ name, stroke }: KeyPress): boolean =>
  name === 'change-keys' || (stroke.key === 'kp-6' && stroke.ctrl);

function checkResult(settings: Settings, id: string | undefined): string {
  const shown = (shiftState: string): string => {
    const source = id ? checkedSource(settings, id + shiftState) : '';
    return `${shiftState}:${source.slice(0, 2).padEnd(2)} ${source[2] ?? ' '}`;
  };
  return ['L', 'U', 'C'].map(shown).join(' ');
}

export const changeKeysMenu: Menu<ChangeKeysState> = {
  open: () => atStep(0),

  isValid: (_, { step, entry: { text } }) =>
    step === 0
      ? /^[1-5]?$/.test(text)
      : step < STEPS.length && text.length <= blanksOf(STEPS[step].form).length,

  press(context, menu, press) {
    const { step, entry } = menu;
    const allowed = step === 0 ? /[1-5]/ : /[\dA-FLU]/i;
    if (leaves(press)) context.state.menu = step === 0 ? undefined : atStep(0);
    else if (step === CHECK) menu.checkedId = keyIdOf(press.stroke.key);
    else if (press.name === 'send') submit(context, menu);
    else if (press.character === ' ' || press.name === 'tab') return;
    else if (!editEntry(entry, press, blanksOf(STEPS[step].form).length, allowed))
      soundAlarm(context);
  },

  draw(settings, { step, entry, checkedId }, screen) {
    const row = screen.rows[SCREEN_ROWS];
    const form =
      step === CHECK ? checkResult(settings, checkedId) : say(settings, STEPS[step].form);
    const left = SCREEN_COLS - form.length;
    const blanks = blanksOf(form).map((col) => left + col);
    clearRow(row);
    writeText(row, 0, say(settings, STEPS[step].prompt));
    writeText(row, left, form);
    Array.from(entry.text.toUpperCase(), (character, i) => writeText(row, blanks[i], character));
    const col = blanks[Math.min(entry.col, blanks.length - 1)];
    return col === undefined ? undefined : { row: SCREEN_ROWS, col };
  },
};
