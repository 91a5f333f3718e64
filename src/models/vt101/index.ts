import type { Model } from '../../core/model.ts';
import { nationalCharacters } from '../ansi/character-sets.ts';
import { POWER_UP } from '../ansi/confidence-tests.ts';
import { COMMANDS } from './commands.ts';
import { createContext } from './context.ts';
import { Vt101Emulator } from './emulator.ts';
import { raiseSignals } from './line.ts';
import { startSelfTest } from './self-test.ts';
import { PRESETS, SETTINGS, type Settings } from './settings.ts';
import { copyScreen } from './copy-screen.ts';
import { checkState, MIGRATIONS, STATE_VERSION, timersNeeded } from './snapshot.ts';
import { createState, TIMER_NAMES, type State, type TimerName } from './state.ts';

const vt101: Model<Settings, State, TimerName> = {
  id: 'vt101',
  name: 'DEC VT101',
  settings: SETTINGS,
  presets: PRESETS,
  commands: COMMANDS,
  loadTerminfo: () => import('./terminfo.ts'),
  terminalType: ({ columns }) => (columns === 132 ? 'vt101-w' : 'vt101'),
  rollover: 2,
  nationalCharacters,
  showsTyping: ({ localEcho }) => localEcho,
  // prettier-ignore
  connectionSettings: ['online', 'speed', 'receiveSpeed', 'dataParity', 'receiveParity', 'autoXonXoff', 'localEcho', 'mode', 'newLine', 'columns', 'loopbackConnector'],

  stateVersion: STATE_VERSION,
  migrations: MIGRATIONS,
  timerNames: TIMER_NAMES,
  timersNeeded,
  checkState,
  copyScreen,

  powerOn(ports, start) {
    const context = createContext(ports, createState(ports.stored()));
    if (start === 'cold') startSelfTest(context, POWER_UP);
    else raiseSignals(context);
    return new Vt101Emulator(context);
  },

  restore: (ports, state) => new Vt101Emulator(createContext(ports, state)),
};

export default vt101;
