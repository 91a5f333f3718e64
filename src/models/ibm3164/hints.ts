import { aboutSetting, type Hint } from '../../core/hint.ts';
import { createScreen } from '../../core/screen.ts';
import { blockMode, LOCAL_MODE, transparentMode } from '../ibm/hints.ts';
import { pageOf, type Context } from './context.ts';
import { nativeIndications } from './display/status-line.ts';
import { paintIbm3101 } from './ibm3101-mode.ts';
import type { MenuState } from './menus/menu.ts';
import { selectedOption } from './menus/select.ts';
import { SCREEN_COLS, SCREEN_ROWS } from './page/viewports.ts';
import { checkPorts, SETTINGS, type Settings } from './settings.ts';
import type { State } from './state.ts';

const RESET = { reset: 'clears the message' };
const CANCEL = { cancel: 'stops it' };

/** By the status line's words in English. */
export const MESSAGE_HINTS: Readonly<Record<string, Hint | undefined>> = {
  'COMM NOT READY 2': {
    text: 'no host or modem is ready. Connect to one.',
    keys: { local: 'works without a host' },
  },
  'COMM NOT READY 1': {
    text: 'the modem did not give Clear to Send. Check the cable.',
    keys: RESET,
  },
  'AUX NOT READY': { text: 'the printer is off. See Printer in Settings.', keys: CANCEL },
  'HOST BUSY': { text: 'the host sent XOFF, so what you type waits for its XON.' },
  'AUX BUSY': { text: 'the printer has asked to wait.', keys: CANCEL },
  'HOLD SCREEN': { text: 'the host’s output waits.', keys: { hold: 'lets it go on' } },
  SENDING: { text: 'the keyboard waits until the block has left.', keys: CANCEL },
  RECEIVING: {
    text: 'it is the host’s turn on this half-duplex line.',
    keys: { break: 'interrupts the host' },
  },
  PRINTING: { text: 'the keyboard waits for the printer.', keys: CANCEL },
  'KEYS LOCKED': {
    text: 'the host has locked the keyboard.',
    keys: { cancel: 'frees it' },
    isModal: true,
  },
  'HOST PROG WRONG': { text: 'the host sent a command that a 3164 does not have.', keys: RESET },
  NUMERIC: { text: 'this field takes only a number.', keys: { tab: 'next field' } },
  'INVALID KEY': { text: 'that key does not work here or in this mode.', keys: RESET },
  'WRONG PLACE': {
    text: 'nothing can be typed there, or the field is full.',
    keys: { ...RESET, tab: 'finds the next field' },
  },
  'MUST ENTER': { text: 'a field that the host needs is empty.', keys: RESET },
  'MUST FILL': { text: 'this field has to be filled to its end.', keys: RESET },
  'KEYBOARD ERROR': { text: 'a key was lost, so type it again.', keys: RESET },
};

const CHANGE_KEYS = [
  'type the number of a task.',
  'type two key IDs, each with L, U or C for its shift.',
  'type the key ID to copy and the one to change, each with L, U or C for its shift.',
  'type a key ID, and L, U or C for its shift.',
  'every key gets its own function back.',
  'press any key to see its ID and what it gives.',
];

function menuHint(settings: Settings, menu: MenuState): Hint {
  switch (menu.kind) {
    case 'setup': {
      const problem = checkPorts({ ...settings, ...menu.draft });
      return {
        text: problem
          ? `Setup will be refused: ${problem}.`
          : `Setup. ${aboutSetting(SETTINGS[menu.field])}`,
        keys: {
          down: 'next field',
          ...(menu.field !== 'terminalId' && { space: 'changes it' }),
          send: 'stores',
          setup: 'leaves and drops the changes',
        },
        isModal: true,
      };
    }
    case 'select':
      return {
        text: `Select. ${aboutSetting(SETTINGS[selectedOption(settings, menu)])}`,
        keys: {
          right: 'next field',
          space: 'changes it',
          send: 'goes on, and stores after the last line',
          select: 'leaves and drops what is not stored',
        },
        isModal: true,
      };
    case 'define':
      return menu.message
        ? {
            text: 'Def F: type what the key is to send. AID marks a key that still sends its own code.',
            keys: { 'erase-eof': 'erases the old text', send: 'stores', 'def-f': 'leaves' },
          }
        : {
            text: 'Def F: type the function key’s number, such as 01.',
            keys: { send: 'shows its text', 'def-f': 'leaves' },
          };
    case 'change':
      return {
        text: `Change Keys: ${CHANGE_KEYS[menu.step]}`,
        keys: {
          ...(menu.step < CHANGE_KEYS.length - 1 && { send: 'does it' }),
          'change-keys': menu.step === 0 ? 'leaves' : 'goes back',
        },
      };
  }
}

function shiftHint({ lineDraw, alternate, script }: State['shifts']): Hint | undefined {
  if (script) {
    const key = script === 'SUPERSCRIPT' ? 'super' : 'sub';
    return { text: `${script}: the next digit is a small one.`, keys: { [key]: 'ends it' } };
  }
  if (lineDraw) return { text: 'DRAW: the keypad draws lines.', keys: { 'line-draw': 'ends it' } };
  return alternate
    ? {
        text: 'ALT: the keys give the characters that a host has loaded.',
        keys: { 'alt-chr': 'ends it' },
      }
    : undefined;
}

function modeHint(context: Context): Hint | undefined {
  const { settings, hostMessage, transparent, shifts, layout } = context.state;
  if (hostMessage.shown && !hostMessage.row)
    return { text: 'The host has left no message.', keys: { msg: 'brings the status line back' } };
  if (hostMessage.shown)
    return { text: 'A message from the host covers the status line.', keys: { msg: 'hides it' } };
  if (hostMessage.unread)
    return { text: 'The host has left a message.', keys: { msg: 'shows it' } };
  const shift = shiftHint(shifts);
  if (shift) return shift;
  if (!settings.online) return LOCAL_MODE;
  if (transparent) return transparentMode('Ctrl');
  if (settings.mode !== 'block') return undefined;
  const page = context.state.emulated?.page ?? pageOf(context);
  const onward =
    layout.partitions.length > 1 ? { jump: 'goes to the next part of the screen' } : undefined;
  return blockMode(page, 'the operating mode ECHO, in the Setup menu', onward);
}

export function hintOf(context: Context): Hint | undefined {
  const { state, ibm3101 } = context;
  const { settings, menu, faults } = state;
  if (settings.testMode)
    return {
      text: 'Test mode shows a pattern. Turn it off under Switches and knobs.',
      isModal: true,
    };
  if (settings.fault !== 'none')
    return { text: 'A fault is being simulated. Turn it off in Settings.' };
  if (state.dark) return { text: 'The CRT saver is on. Any key brings the screen back.' };
  if (menu) return menuHint(settings, menu);
  const indications = ibm3101.emulator
    ? paintIbm3101(ibm3101.emulator, createScreen(SCREEN_ROWS + 1, SCREEN_COLS)).indications
    : nativeIndications(context);
  const message = faults.operator ?? indications.message ?? '';
  const hint = MESSAGE_HINTS[message];
  if (!hint) return modeHint(context);
  return {
    ...hint,
    text: `${message}: ${hint.text}`,
    keys: { ...hint.keys, ...(state.emulated?.lock && RESET) },
  };
}
