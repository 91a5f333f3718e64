import type { Model } from '../../core/model.ts';
import { COMMANDS } from './codes/commands.ts';
import { LOCAL_HINT } from './configure.ts';
import { openDialog } from './dialogs/dialog.ts';
import { DisplaywriterEmulator } from './emulator.ts';
import { disconnect, raiseDtr, sampleModem } from './line/data-link.ts';
import { checkSettings, SETTINGS, tabsEvery, type Settings } from './settings.ts';
import { copyScreen } from './copy-screen.ts';
import { checkState, MIGRATIONS, STATE_VERSION } from './snapshot.ts';
import { createState, TIMER_NAMES, type State, type TimerName } from './state.ts';

const ON_LINE_CODES = { online: true, wire: 'line-codes', keyboardId: 1 };

const displaywriter: Model<Settings, State, TimerName> = {
  id: 'displaywriter',
  name: 'IBM Displaywriter',
  settings: SETTINGS,
  checkSettings,
  presets: {
    unix: {
      label: 'Unix host',
      settings: {
        online: true,
        protocol: 'tty',
        speed: 1200,
        echoplex: true,
        returnKey: 'cr',
        timeFill: false,
        keyboardId: 103,
        leftMargin: 1,
        rightMargin: 80,
        tabStops: tabsEvery(8),
        inactivityDisconnect: false,
        eotDisconnect: false,
      },
    },
    local: { label: 'Local', settings: { online: false } },
    practice: {
      label: 'Time sharing over 2741',
      settings: { ...ON_LINE_CODES, protocol: '2741', speed: 134.5 },
    },
    'practice-cmc': {
      label: 'A letter over CMC',
      settings: { ...ON_LINE_CODES, protocol: 'cmc', speed: 134.5 },
    },
    hercules: {
      label: 'Hercules 2741 line',
      settings: { online: true, protocol: '2741', speed: 134.5, wire: 'ascii', keyboardId: 103 },
    },
  },
  commands: COMMANDS,
  loadTerminfo: () => import('./terminfo.ts'),
  diskette: { help: 'DOC SEND sends a document, and HIST STORE makes one of the session.' },
  hasPrinter: true,
  isPrintingTerminal: true,
  showsTyping: ({ protocol, echoplex }) => protocol !== 'tty' || !echoplex,
  // prettier-ignore
  connectionSettings: ['online', 'wire', 'protocol', 'speed', 'parity', 'echoplex', 'keyboardId', 'switchedNetwork', 'ctsRlsd', 'modemPort'],

  stateVersion: STATE_VERSION,
  migrations: MIGRATIONS,
  timerNames: TIMER_NAMES,
  checkState,
  copyScreen,

  powerOn(ports, start) {
    const context = { ports, state: createState(ports.stored(), ports.line.modem) };
    sampleModem(context);
    if (start === 'cold') {
      disconnect(context);
      openDialog(context, 'task-selection');
    } else if (context.state.settings.online) raiseDtr(context, true);
    else disconnect(context, LOCAL_HINT);
    // The line cannot send until the emulator exists, so the link is established a moment later.
    context.ports.timers.startWork('power-on', 0);
    return new DisplaywriterEmulator(context);
  },
  restore: (ports, state) => new DisplaywriterEmulator({ ports, state }),
};

export default displaywriter;
