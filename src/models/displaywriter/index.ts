import type { Model } from '../../core/model.ts';
import { COMMANDS } from './commands.ts';
import { LOCAL_HINT } from './configure.ts';
import { disconnect, raiseDtr, sampleModem } from './link.ts';
import { open } from './panels/panel.ts';
import { checkSettings, SETTINGS, tabsEvery, type Settings } from './settings.ts';
import { createState, type State } from './state.ts';
import { createTerminal, machineOf } from './terminal.ts';

const ON_LINE_CODES = { online: true, wire: 'line-codes', keyboardId: 1 };

const displaywriter: Model = {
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
  usesDiskette: true,
  hasPrinter: true,
  // prettier-ignore
  connectionSettings: ['online', 'wire', 'protocol', 'speed', 'parity', 'echoplex', 'keyboardId', 'switchedNetwork', 'ctsRlsd', 'modemPort'],
  stateVersion: 2,

  powerOn(ports, start) {
    const m = machineOf(ports, createState(ports.stored() as Settings, ports.line.modem));
    sampleModem(m);
    if (start === 'cold') {
      disconnect(m);
      open(m, 'task-selection');
    } else if (m.state.settings.online) raiseDtr(m, true);
    else disconnect(m, LOCAL_HINT);
    // The line cannot send until the terminal exists, so the link is established a moment later.
    m.timers.startWork('power-on', 0);
    return createTerminal(m);
  },
  restore: (ports, state) => createTerminal(machineOf(ports, state as State)),
};

export default displaywriter;
