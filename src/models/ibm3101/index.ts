import type { Model } from '../../core/model.ts';
import { controlKeyTemplate, MAINFRAME } from '../../core/template-3270.ts';
import { COMMANDS, CONTROLS } from './commands/commands.ts';
import { IBM_3101 } from './dialect.ts';
import { Ibm3101Emulator, TIMERS } from './emulator.ts';
import { characterSetOf } from './page/character-sets.ts';
import { SETTINGS, type Settings } from './settings.ts';
import { copyScreen } from './copy-screen.ts';
import { checkState, MIGRATIONS, STATE_VERSION } from './snapshot.ts';
import { createState, type State, type TimerName } from './state.ts';
import { SWITCH_PANEL } from './switches.ts';

const DUPLEX_LINE = { online: true, testMode: false, rts: 'permanent', dualCase: true };

const MAINFRAME_LINE = {
  ...DUPLEX_LINE,
  turnaround: 'etx',
  newLineKey: 'cr',
  autoNewLine: true,
  autoLineFeed: false,
  scroll: false,
};

const model: Model<Settings, State, TimerName> = {
  id: 'ibm3101',
  name: 'IBM 3101',
  settings: SETTINGS,
  presets: {
    unix: {
      label: 'Unix host',
      settings: {
        ...DUPLEX_LINE,
        mode: 'char',
        duplex: 'full',
        turnaround: 'cr',
        newLineKey: 'cr',
        autoNewLine: true,
        autoLineFeed: false,
        scroll: true,
      },
    },
    tn3270: {
      label: MAINFRAME,
      settings: { ...MAINFRAME_LINE, mode: 'char', duplex: 'full' },
      template: { ...controlKeyTemplate('alt'), break: 'ATTN' },
    },
    'tn3270-block': {
      label: `${MAINFRAME}, in block mode`,
      settings: {
        ...MAINFRAME_LINE,
        variant: 23,
        mode: 'block',
        duplex: 'half',
        sendLine: false,
        nullSuppress: true,
        autoLineFeed: true,
      },
      template: { send: 'Enter', break: 'More PF' },
    },
    local: {
      label: 'Local',
      settings: {
        online: false,
        testMode: false,
        duplex: 'half',
        newLineKey: 'cr',
        autoLineFeed: true,
      },
    },
    practice: {
      label: 'Practice host',
      settings: {
        ...DUPLEX_LINE,
        variant: 23,
        mode: 'block',
        duplex: 'half',
        turnaround: 'etx',
        sendLine: false,
        nullSuppress: true,
      },
    },
  },
  commands: { 'Control characters': CONTROLS, Commands: COMMANDS },
  loadTerminfo: () => import('./terminfo.ts'),
  switchPanel: SWITCH_PANEL,
  hasPrinter: true,
  nationalCharacters: ({ language }) =>
    String.fromCharCode(...characterSetOf(language).shown.subarray(0x20, 0x7f)),
  showsTyping: ({ mode, duplex }) => mode === 'block' || duplex === 'half',
  // prettier-ignore
  connectionSettings: ['variant', 'language', 'online', 'mode', 'duplex', 'interface', 'rts', 'reverseChannel', 'turnaround', 'speed', 'parity', 'stopBits', 'autoLineFeed', 'testMode'],

  stateVersion: STATE_VERSION,
  migrations: MIGRATIONS,
  timerNames: Object.keys(TIMERS) as TimerName[],
  checkState,
  copyScreen,
  powerOn(ports, start) {
    const state = createState(ports.stored(), ports.line.modem);
    return new Ibm3101Emulator(ports, state, IBM_3101, start);
  },
  restore: (ports, state) => new Ibm3101Emulator(ports, state, IBM_3101),
};

export default model;
