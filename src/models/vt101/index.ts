import type { Model } from '../../core/model.ts';
import { COMMANDS } from './commands.ts';
import { raiseSignals } from './line.ts';
import { initialState, type State } from './machine.ts';
import { POWER_UP, startSelfTest } from './self-test.ts';
import { PRESETS, SETTINGS, type Settings } from './settings.ts';
import { Vt101 } from './terminal.ts';

const vt101: Model = {
  id: 'vt101',
  name: 'DEC VT101',
  settings: SETTINGS,
  presets: PRESETS,
  commands: COMMANDS,
  loadTerminfo: () => import('./terminfo.ts'),
  terminalType: ({ columns }) => (columns === 132 ? 'vt101-w' : 'vt101'),
  rollover: 2,
  // prettier-ignore
  connectionSettings: ['online', 'speed', 'receiveSpeed', 'dataParity', 'receiveParity', 'autoXonXoff', 'localEcho', 'mode', 'newLine', 'columns', 'loopbackConnector'],
  stateVersion: 1,

  powerOn(ports, start) {
    const terminal = new Vt101(ports, initialState(ports.stored() as Settings));
    if (start === 'cold') startSelfTest(terminal, POWER_UP);
    else raiseSignals(terminal);
    return terminal;
  },

  restore: (ports, state) => new Vt101(ports, state as State),
};

export default vt101;
