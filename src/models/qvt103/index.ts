import type { Model } from '../../core/model.ts';
import { nationalCharacters } from '../ansi/character-sets.ts';
import { POWER_UP } from '../ansi/confidence-tests.ts';
import { COMMANDS } from './commands.ts';
import { createContext } from './context.ts';
import { Qvt103Emulator } from './emulator.ts';
import { assumeConnected, updateCall } from './modem.ts';
import { fitPage } from './pages.ts';
import { PRESETS } from './presets.ts';
import { wakeScreen } from './screen-saver.ts';
import { startSelfTest } from './self-test.ts';
import { HARDWARE_SETTINGS, SETTINGS, type Settings } from './settings.ts';
import { copyScreen } from './copy-screen.ts';
import { checkState, MIGRATIONS, STATE_VERSION, timersNeeded } from './snapshot.ts';
import { createState, TIMER_NAMES, type State, type TimerName } from './state.ts';

/** An emulation goes by the name of the terminal that it stands in for, which every host knows. */
function terminalType({ emulation, columns }: Settings): string {
  const hasWideEntry = emulation === 'qvt103' || emulation === 'vt100';
  return columns === 132 && hasWideEntry ? `${emulation}-w` : emulation;
}

const qvt103: Model<Settings, State, TimerName> = {
  id: 'qvt103',
  name: 'Qume QVT-103',
  settings: SETTINGS,
  presets: PRESETS,
  commands: COMMANDS,
  loadTerminfo: () => import('./terminfo.ts'),
  terminalType,
  switchPanel: { title: 'Knob and options', banks: [], knobs: HARDWARE_SETTINGS },
  hasPrinter: true,
  nationalCharacters,
  showsTyping: ({ localEcho, editMode }) => localEcho || editMode,
  // prettier-ignore
  connectionSettings: ['online', 'speed', 'receiveSpeed', 'dataParity', 'receiveParity', 'stopBits', 'autoXonXoff', 'localEcho', 'interface', 'modem', 'initialDirection', 'autoTurnaround', 'emulation', 'newLine', 'monitor', 'columns', 'editMode', 'printer', 'pages', 'loopbackConnector'],

  stateVersion: STATE_VERSION,
  migrations: MIGRATIONS,
  timerNames: TIMER_NAMES,
  timersNeeded,
  checkState,
  copyScreen,

  powerOn(ports, start) {
    const context = createContext(ports, createState(ports.stored()));
    fitPage(context);
    if (start === 'cold') startSelfTest(context, POWER_UP);
    else assumeConnected(context);
    wakeScreen(context);
    updateCall(context);
    return new Qvt103Emulator(context);
  },

  restore: (ports, state) => new Qvt103Emulator(createContext(ports, state)),
};

export default qvt103;
