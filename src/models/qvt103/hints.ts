import { dataText } from '../../core/display.ts';
import { aboutSetting, type Hint } from '../../core/hint.ts';
import type { Stroke } from '../../core/keyboard.ts';
import { flowHint, OFF_LINE, SELF_TEST } from '../ansi/hints.ts';
import type { Context } from './context.ts';
import { displayOf } from './display.ts';
import { pageNumber } from './pages.ts';
import { changeableFields, MESSAGE, TAB_LINE } from './set-up-lines.ts';
import { SETTINGS } from './settings.ts';
import type { SetUp, State } from './state.ts';

const SET_UP = 'ctrl+shift+set-up';
const ON_EVERY_LINE = { down: 'next line', 'shift+s': 'stores', 'set-up': 'leaves' };

function setUpHint({ settings }: State, { line, place, message }: SetUp): Hint {
  const field = changeableFields(line)[place];
  if (line === TAB_LINE) {
    const keys = { right: 'moves along', tab: 'sets a stop', 'ctrl+tab': 'clears it' };
    return { text: 'Setup, tab stops.', keys: { ...keys, ...ON_EVERY_LINE }, isModal: true };
  }
  if (field === MESSAGE) {
    return {
      text: `Setup, ${SETTINGS[message].label}: type a slash, the text, and a slash again.`,
      keys: {
        pf1: 'or another PF key programs that function key',
        left: 'leaves the field, so that you can store',
      },
    };
  }
  const name = field.setting as keyof typeof SETTINGS;
  const setting = SETTINGS[name];
  // These fields show their value by brightness alone.
  const value = field.attributes && settings[name];
  const shown = value === undefined ? '' : value ? ' (on, so bright)' : ' (off, so dim)';
  return {
    text: `Setup, on the bottom line. ${aboutSetting({ ...setting, label: setting.label + shown })}`,
    keys: { space: 'changes it', right: 'next field', ...ON_EVERY_LINE },
    note: line === 0 ? 'The line speeds are XMIT and RCV in set 5.' : undefined,
    isModal: true,
  };
}

function lockHint(state: State): Hint | undefined {
  const cause =
    (state.lockedByHost && 'The host has locked the keyboard.') ||
    (state.transmitRequested && 'The keyboard is locked until the host asks for the block.') ||
    (state.printer.waiting !== '' &&
      !state.settings.online &&
      'The keyboard is locked while the printer is busy.');
  return cause
    ? { text: cause, keys: { [SET_UP]: 'twice frees the keyboard' }, isModal: true }
    : undefined;
}

function modeHint(state: State): Hint | undefined {
  const { online, editMode, monitor } = state.settings;
  if (pageNumber(state) > 1 && !dataText(displayOf(state)).some(Boolean)) {
    return {
      text: 'This page of the terminal’s memory is empty. Nothing is lost.',
      keys: { 'previous-page': 'goes back' },
    };
  }
  if (!online) {
    return { ...OFF_LINE, first: SET_UP, keys: { space: 'goes on line' } };
  }
  if (editMode) {
    return {
      text: 'Edit mode: the host sees nothing until you send. Return only moves the cursor.',
      keys: { tab: 'next field', enter: 'sends the form', edit: 'leaves edit mode' },
    };
  }
  if (state.call.waiting !== '')
    return { text: 'What you type waits until the modem gives the terminal the line.' };
  return monitor
    ? {
        text: 'Monitor mode shows control codes instead of obeying them.',
        keys: { [SET_UP]: 'opens setup', right: 'moves to MNTR', space: 'turns it off' },
      }
    : undefined;
}

/** For keys whose effect surprises. */
function keyHint(state: State, { key, ctrl, shift }: Stroke): Hint | undefined {
  if (key === 'set-up' && !(ctrl && shift))
    return { text: 'Setup opens only with Ctrl and Shift.', keys: { [SET_UP]: 'opens it' } };
  if (key.startsWith('scroll-') && !state.settings.autoPage)
    return {
      text: 'In manual page mode, a line that scrolls off the page is lost. To look back, swipe down on the screen.',
    };
  if (key.endsWith('-page'))
    return {
      text: `This is page ${pageNumber(state)} of the terminal’s memory. The host writes on the page that shows.`,
    };
  return undefined;
}

export function hintOf({ state, ports }: Context, last: Stroke | undefined): Hint | undefined {
  if (state.selfTest !== undefined) return SELF_TEST;
  if (state.setUp) return setUpHint(state, state.setUp);
  if (state.dark) return { text: 'The screen saver is on. Any key brings the screen back.' };
  return (
    lockHint(state) ??
    flowHint(state, ports.line, SET_UP) ??
    modeHint(state) ??
    (last && keyHint(state, last))
  );
}
