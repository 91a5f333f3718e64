import type { Model } from '../../core/model.ts';
import { MAINFRAME } from '../../core/template-3270.ts';
import { COMMANDS } from './commands/commands.ts';
import { Ibm3164Emulator, TIMERS } from './emulator.ts';
import { EMULATED_COMMANDS } from './ibm3101-mode.ts';
import { checkFunctionKeys } from './keyboard/function-keys.ts';
import { checkKeyChanges } from './keyboard/key-changes.ts';
import { checkPorts, FUNCTION_KEY_COUNT, SETTINGS, type Settings } from './settings.ts';
import { copyScreen } from './copy-screen.ts';
import { checkState, MIGRATIONS, STATE_VERSION } from './snapshot.ts';
import { createState, type State, type TimerName } from './state.ts';

const ON_LINE = { online: true, emulation: 'ibm3164', testMode: false, lrc: false };

const model: Model<Settings, State, TimerName> = {
  id: 'ibm3164',
  name: 'IBM 3164',
  settings: SETTINGS,
  checkSettings(settings) {
    return (
      checkPorts(settings) ?? checkFunctionKeys(settings) ?? checkKeyChanges(settings.changedKeys)
    );
  },
  presets: {
    unix: {
      label: 'Unix host',
      overTelnet: { wordLength: 7, parity: 'space' },
      settings: {
        ...ON_LINE,
        mode: 'echo',
        lineControl: 'iprts',
        turnaround: 'cr',
        // ncurses' own entry draws its lines with the eighth bit.
        wordLength: 8,
        parity: 'none',
        insertKey: 'space',
        pushingInserts: true,
        lineWrap: true,
        autoLineFeed: false,
        lineFeedIsNewLine: false,
        newLineKey: 'cr',
        scroll: 'jump',
      },
    },
    // It names all that the converter's Set Control sets, so that none of that is stored.
    tn3270: {
      label: MAINFRAME,
      // prettier-ignore
      settings: {
        ...ON_LINE, mode: 'block', lineControl: 'iprts', turnaround: 'etx', wordLength: 7, parity: 'space', responseDelay: 0,
        sendKey: 'page', sendFormat: 'aid', lockAndKeepMdt: true, nullSuppress: true, enterKey: 'send', crtSaver: 0,
        tabKey: 'field', returnKey: 'field', insertKey: 'mode', newLineKey: 'cr', autoLineFeed: true, scroll: 'off',
        aidKeys: '', ...Object.fromEntries(Array.from({ length: FUNCTION_KEY_COUNT }, (_, index) => [`f${index + 1}`, ''])),
      },
      template: { send: 'Enter', return: 'New Line', 'send-line': 'Redraw', 'ctrl+hold': 'ATTN' },
    },
    local: { label: 'Local', settings: { online: false, testMode: false, autoLineFeed: true } },
    practice: {
      label: 'Practice host',
      settings: {
        ...ON_LINE,
        mode: 'block',
        lineControl: 'prts',
        turnaround: 'etx',
        sendKey: 'page',
        sendFormat: 'text',
        lockAndKeepMdt: false,
        tabKey: 'field',
        returnKey: 'field',
      },
    },
  },
  commands: { ...COMMANDS, 'IBM 3101 mode': EMULATED_COMMANDS },
  loadTerminfo: () => import('./terminfo.ts'),
  terminalType: ({ emulation }) => emulation,
  switchPanel: {
    title: 'On the unit',
    banks: [
      {
        title: 'Logic element',
        switches: [
          {
            id: 'Test',
            label: 'Test/Normal',
            setting: 'testMode',
            isOn: ({ testMode }) => testMode === true,
            move: (_settings, on) => ({ testMode: on }),
          },
        ],
      },
    ],
    knobs: ['brightness', 'alarmVolume'],
  },
  hasPrinter: true,
  showsTyping: ({ mode }) => mode !== 'echo',
  // prettier-ignore
  connectionSettings: ['variant', 'language', 'online', 'emulation', 'mode', 'interface', 'lineControl', 'speed', 'parity', 'turnaround', 'stopBits', 'wordLength', 'lrc', 'autoLineFeed', 'disableTransparent', 'testMode'],

  stateVersion: STATE_VERSION,
  migrations: MIGRATIONS,
  timerNames: Object.keys(TIMERS) as TimerName[],
  checkState,
  copyScreen,

  powerOn: (ports, start) =>
    new Ibm3164Emulator(ports, createState(ports.stored(), ports.line.modem), start),
  restore: (ports, state) => new Ibm3164Emulator(ports, state),
};

export default model;
