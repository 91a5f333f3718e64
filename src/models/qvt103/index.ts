import type { Model } from '../../core/model.ts';
import { COMMANDS } from './commands.ts';
import { PRESETS } from './presets.ts';
import { FITTINGS, SETTINGS, type Settings } from './settings.ts';
import { initialState, type State } from './state.ts';
import { Qvt103 } from './terminal.ts';

/** An emulation goes by the name of the terminal that it stands in for, which every host knows. */
function terminalType({ emulation, columns }: Settings): string {
  const hasWideEntry = emulation === 'qvt103' || emulation === 'vt100';
  return columns === 132 && hasWideEntry ? `${emulation}-w` : emulation;
}

const qvt103: Model = {
  id: 'qvt103',
  name: 'Qume QVT-103',
  settings: SETTINGS,
  presets: PRESETS,
  commands: COMMANDS,
  loadTerminfo: () => import('./terminfo.ts'),
  terminalType: (settings) => terminalType(settings as Settings),
  switchPanel: { title: 'Knob and options', banks: [], knobs: FITTINGS },
  hasPrinter: true,
  // prettier-ignore
  connectionSettings: ['online', 'speed', 'receiveSpeed', 'dataParity', 'receiveParity', 'stopBits', 'autoXonXoff', 'localEcho', 'interface', 'modem', 'initialDirection', 'autoTurnaround', 'emulation', 'newLine', 'monitor', 'columns', 'editMode', 'printer', 'pages', 'loopbackConnector'],
  stateVersion: 1,

  powerOn(ports, start) {
    const terminal = new Qvt103(ports, initialState(ports.stored() as Settings));
    terminal.switchOn(start);
    return terminal;
  },

  restore: (ports, state) => new Qvt103(ports, state as State),
};

export default qvt103;
