import type { Model } from '../../core/model.ts';
import { COMMANDS, CONTROLS } from './commands/commands.ts';
import { IBM_3101 } from './dialect.ts';
import { Ibm3101Emulator, TIMERS } from './emulator.ts';
import { SETTINGS, type Settings } from './settings.ts';
import { checkState, MIGRATIONS, STATE_VERSION } from './snapshot.ts';
import { createState, type State, type TimerName } from './state.ts';
import { SWITCH_PANEL } from './switches.ts';

const DUPLEX_LINE = { online: true, testMode: false, rts: 'permanent', dualCase: true };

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
  showsTyping: ({ mode, duplex }) => mode === 'block' || duplex === 'half',
  // prettier-ignore
  connectionSettings: ['variant', 'language', 'online', 'mode', 'duplex', 'interface', 'rts', 'reverseChannel', 'turnaround', 'speed', 'parity', 'stopBits', 'autoLineFeed', 'testMode'],

  stateVersion: STATE_VERSION,
  migrations: MIGRATIONS,
  timerNames: Object.keys(TIMERS) as TimerName[],
  checkState,
  powerOn(ports, start) {
    const state = createState(ports.stored(), ports.line.modem);
    return new Ibm3101Emulator(ports, state, IBM_3101, start);
  },
  restore: (ports, state) => new Ibm3101Emulator(ports, state, IBM_3101),
};

export default model;
