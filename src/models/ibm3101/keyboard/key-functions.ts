import { CR, LF } from '../../../core/ascii.ts';
import { turnaroundOf } from '../../ibm/turnaround.ts';
import type { Feature } from '../commands/command-set.ts';
import { COMMANDS } from '../commands/commands.ts';
import type { Context } from '../context.ts';
import { arePrintKeysDisabled, cancel, pressSendKey } from '../line/transfers.ts';
import { hasReverseChannel, isHalfDuplex } from '../settings.ts';
import { KANA_SHIFTS, setOperation, type KanaShift, type Scope } from '../state.ts';
import { resetLock } from './locks.ts';
import { keyCode, sendKeyed } from './typing.ts';

/** In milliseconds. */
const BREAK_TIME = 500;

export interface KeyFunction extends Feature {
  run(context: Context): void;
  /** No lock stops it. */
  isAlwaysLive?: boolean;
  /** A logical keyboard lock does not silently drop it. */
  entersNoData?: boolean;
  isTypematic?: boolean;
}

/** In full duplex the key sends its command, for the host to echo. Otherwise it acts at once. */
function commandKey(final: string): KeyFunction {
  const [command] = COMMANDS.filter(({ bytes }) => bytes === `ESC ${final}`);
  return {
    needs: command.needs,
    run(context) {
      if (isHalfDuplex(context.state.settings)) command.run(context, [], 'keyboard');
      else sendKeyed(context, `\x1b${final}`, command.name);
    },
  };
}

const typematic = (key: KeyFunction): KeyFunction => ({ ...key, isTypematic: true });

function printKey(final: string): KeyFunction {
  const key = commandKey(final);
  return {
    ...key,
    entersNoData: true,
    run(context) {
      if (arePrintKeysDisabled(context)) context.state.lock = 'disabledKey';
      else key.run(context);
    },
  };
}

function sendKey(scope: Scope, withSendLineOption: Scope): KeyFunction {
  return {
    needs: 'block',
    entersNoData: true,
    run: (context) =>
      pressSendKey(context, context.state.settings.sendLine ? withSendLineOption : scope),
  };
}

function programFunctionKey(letter: string, index: number): [string, KeyFunction] {
  const name = `PF${index + 1}`;
  const run = (context: Context): void =>
    void sendKeyed(context, `\x1b${letter}${turnaroundOf(context.state.settings)}`, name);
  return [name.toLowerCase(), { run }];
}

function kanaShiftKey(shift: KanaShift): [string, KeyFunction] {
  return [shift, { isAlwaysLive: true, run: ({ state }) => (state.kanaShift = shift) }];
}

function newLine(context: Context): void {
  const { state } = context;
  keyCode(context, CR);
  // Nothing may follow a turnaround character down the line.
  if (state.settings.newLineKey === 'crlf' && !state.lock)
    keyCode(context, LF, state.settings.turnaround === 'cr');
}

function reset(context: Context): void {
  const { state } = context;
  resetLock(context);
  state.deadKey = undefined;
  state.keyedSequence.selector = 0;
  if (state.operation === 'attribute') setOperation(state, 'program');
}

function cancelTransfer(context: Context): void {
  cancel(context);
  if (!isHalfDuplex(context.state.settings)) sendKeyed(context, '\x1bS', 'Cancel');
}

function toggleLocal({ state }: Context): void {
  const isBarred = state.settings.online && state.control.barsLocal;
  state.lock = isBarred ? 'disabledKey' : undefined;
  if (!isBarred) state.settings = { ...state.settings, online: !state.settings.online };
}

function toggleAux({ state }: Context): void {
  if (state.settings.online) state.monitoring = !state.monitoring;
  else state.lock = 'modeCheck';
}

function toggleProgramMode({ state }: Context): void {
  if (state.page.fieldsSuspended) setOperation(state, 'normal');
  else if (state.operation === 'transparent') state.lock = 'modeCheck';
  else if (state.control.barsProgram) state.lock = 'disabledKey';
  else setOperation(state, 'program');
}

function awaitAttribute({ state }: Context): void {
  if (state.page.fieldsSuspended) setOperation(state, 'attribute');
  else state.lock = 'modeCheck';
}

function sendBreak({ state, lineControl, ports }: Context): void {
  const { settings } = state;
  const canInterrupt = hasReverseChannel(settings) && state.line.phase === 'receive';
  if (settings.online && (!lineControl.isControlled || canInterrupt))
    ports.line.sendBreak(BREAK_TIME);
  else state.lock = 'modeCheck';
}

/** The keys that give no single character, by the name of their legend. */
export const KEY_FUNCTIONS: ReadonlyMap<string, KeyFunction> = new Map([
  ...Object.entries<KeyFunction>({
    up: typematic(commandKey('A')),
    down: typematic(commandKey('B')),
    right: typematic(commandKey('C')),
    left: typematic(commandKey('D')),
    home: commandKey('H'),
    'back-tab': typematic(commandKey('2')),
    return: typematic({ run: newLine }),
    'erase-eol-eof': commandKey('I'),
    'erase-eos': commandKey('J'),
    'erase-input': commandKey('K'),
    clear: commandKey('L'),
    'ins-line': commandKey('N'),
    'del-line': commandKey('O'),
    'del-char': commandKey('Q'),
    'ins-char': { needs: 'block', run: ({ state }) => (state.inserting = !state.inserting) },
    'print-line': printKey('U'),
    'print-msg': printKey('V'),
    print: printKey('W'),
    send: sendKey('page', 'line'),
    'send-line': sendKey('line', 'page'),
    'send-msg': sendKey('message', 'message'),
    'prgm-mode': { needs: 'block', run: toggleProgramMode },
    attr: { needs: 'block', run: awaitAttribute },
    cancel: { needs: 'model-2x', entersNoData: true, run: cancelTransfer },
    local: { entersNoData: true, run: toggleLocal },
    aux: { entersNoData: true, run: toggleAux },
    break: { entersNoData: true, run: sendBreak },
    reset: { isAlwaysLive: true, run: reset },
    click: {
      isAlwaysLive: true,
      run: ({ state }) =>
        (state.settings = { ...state.settings, clicker: !state.settings.clicker }),
    },
    'shift-lock': { isAlwaysLive: true, run: ({ state }) => (state.shiftLock = !state.shiftLock) },
  }),
  ...Array.from('abcdefgh', programFunctionKey),
  ...KANA_SHIFTS.map(kanaShiftKey),
]);
