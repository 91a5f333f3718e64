import type { Values } from '../../../core/settings.ts';
import { configure, recall } from '../configure.ts';
import type { Context } from '../context.ts';
import { endAnalysis, runUtility, setTransmitData, startAnalysis } from '../line/analysis.ts';
import { disconnect, enableDataLink } from '../line/data-link.ts';
import { letterOrHex } from '../line/trace.ts';
import { throwRefusal } from '../messages.ts';
import { ALL_SPEEDS, COLUMNS } from '../settings.ts';
import type { Analysis } from '../state.ts';
import {
  closeDialog,
  replaceDialog,
  isCancel,
  openDialog,
  type Dialog,
  type View,
} from './dialog.ts';
import { ERROR_LOG } from './error-log.ts';
import { menu, type Menu } from './menu.ts';
import type { AnalysisDialogName } from './names.ts';
import {
  settingOption,
  numberChoices,
  numberedOption,
  PARITY_CHOICES,
  PORT_CHOICES,
  PROTOCOL_CHOICES,
  YES_NO,
} from './options.ts';

const ACTIVITIES = {
  send: 'Sending Continuous Data',
  receive: 'Receiving Continuous Data',
  return: 'Returning Data to Sender',
};

const SIGNAL_NAMES = {
  eia: 'DTR DSR RTS CTS RLSD RI TD RD SNBU 1/2SPD',
  ccitt: '108 107 105 106 109 125 103 104 116 111',
};

const LINK_DESCRIPTION = [
  'linkProtocol',
  'linkSpeed',
  'linkParity',
  'linkModemPort',
  'interfaceStatus',
];

const MERIT_LINE = 6;

const ON_OFF = [
  [true, 'On'],
  [false, 'Off'],
] as const;

/** Figs. 32 to 40. */
export const ANALYSIS_DIALOGS: Readonly<Record<AnalysisDialogName, Dialog>> = {
  'link-analysis': menu(linkAnalysis, ''),
  'async-analysis': menu(asyncAnalysis, 'ASYNC Link Analysis'),
  utility: {
    view: utilityView,
    press(context, meaning) {
      if (!isCancel(meaning)) return false;
      runUtility(context);
      closeDialog(context);
      return true;
    },
  },
  'modem-interface': menu(modemInterface),
  'error-log': ERROR_LOG,
  'link-description': menu(linkDescription),
};

/** These panels open only while the utilities are loaded. */
const analysisOf = ({ state }: Context): Analysis => state.analysis as Analysis;

function linkAnalysis(context: Context): Menu {
  const loadProgram = (): void => replaceDialog(context, 'task-selection');
  const loadAsync = (): void => {
    openDialog(context, 'async-analysis');
    startAnalysis(context);
  };
  return {
    title: 'COMMUNICATIONS LINK ANALYSIS',
    items: [
      { label: 'ASYNC Link Analysis', choose: loadAsync },
      { label: 'BSC Link Analysis', choose: () => throwRefusal('BSC is not part of Keyclick.') },
      { label: 'Load Program', choose: loadProgram },
    ],
    cancel: loadProgram,
  };
}

function asyncAnalysis(context: Context): Menu {
  const run = (utility: Analysis['utility']) => (): void => {
    openDialog(context, 'utility');
    runUtility(context, utility);
  };
  return {
    title: 'ASYNC LINK ANALYSIS',
    items: [
      { label: 'Send Continuous Data', choose: run('send') },
      { label: 'Receive Continuous Data', choose: run('receive') },
      { label: 'Return Data to Sender', choose: run('return') },
      { label: 'Control Modem Interface', choose: () => openDialog(context, 'modem-interface') },
      { label: 'Display Error Log', choose: () => openDialog(context, 'error-log') },
      { label: 'Change Link Description', choose: () => openDialog(context, 'link-description') },
    ],
    cancel() {
      endAnalysis(context);
      recall(context, LINK_DESCRIPTION);
      closeDialog(context);
    },
  };
}

function signalLines(context: Context): string[] {
  const { dataLink, settings } = context.state;
  const { signals, utility, characters } = analysisOf(context);
  const { dsr, cts, dcd, ring } = dataLink.modem;
  const { dtr, rts } = context.ports.line.signals;
  const rd = utility !== undefined && characters > 0;
  const td = signals.td || utility === 'send' || rd;
  const levels = [dtr, dsr, rts, cts, dcd, ring, td, rd, signals.snbu, signals.halfSpeed];
  const row = (cells: string[], key: string): string =>
    `      ${cells.map((cell) => cell.padEnd(6)).join('')}    ${key}`;
  return [
    row(SIGNAL_NAMES[settings.interfaceStatus].split(' '), '■ = On'),
    row(
      levels.map((on) => (on ? ' ■' : ' □')),
      '□ = Off',
    ),
    '',
  ];
}

function utilityView(context: Context): View {
  const { utility = 'send', characters, errors, latest } = analysisOf(context);
  const count = (number: number, label: string): string => `${`${number}`.padStart(16)} - ${label}`;
  const merit = characters && Math.floor((100 * (characters - errors)) / characters);
  const data = Array.from(latest, (code) => letterOrHex(context.state, code.charCodeAt(0))).join(
    '',
  );
  const dataRows = (data.match(new RegExp(`.{1,${COLUMNS}}`, 'g')) ?? []).slice(-8);
  return {
    activity: ACTIVITIES[utility],
    highlight: MERIT_LINE,
    lines: [
      '',
      ...signalLines(context),
      count(characters, 'CHARACTERS RECEIVED'),
      count(errors, 'ERRORS'),
      ...(utility === 'return'
        ? ['', '      Received Data', ...dataRows]
        : [characters ? count(merit, 'FIGURE OF MERIT') : '']),
    ],
    prompt: 'Press CANCL to stop and return to ASYNC Link Analysis menu.',
  };
}

function modemInterface(context: Context): Menu {
  const { line } = context.ports;
  const analysis = analysisOf(context);
  const { signals } = analysis;
  const leave = (): void => {
    setTransmitData(context, analysis, false);
    closeDialog(context);
  };
  return {
    title: 'CONTROL MODEM INTERFACE',
    activity: 'Controlling Modem Interface',
    lead: signalLines(context),
    items: [
      numberedOption('Set DTR', ON_OFF, line.signals.dtr, (on) =>
        on ? enableDataLink(context) : disconnect(context),
      ),
      numberedOption('Set RTS', ON_OFF, line.signals.rts, (rts) => line.setSignals({ rts })),
      numberedOption('Set TD', ON_OFF, signals.td, (on) => setTransmitData(context, analysis, on)),
      numberedOption('Set SNBU', ON_OFF, signals.snbu, (on) => (signals.snbu = on)),
      numberedOption('Set 1/2 SPD', ON_OFF, signals.halfSpeed, (on) => (signals.halfSpeed = on)),
    ],
    finish: ['When finished, press ENTER.', leave],
    cancel: leave,
  };
}

function linkDescription(context: Context): Menu {
  const analysis = analysisOf(context);
  const finish = (): void => {
    const values = LINK_DESCRIPTION.map((name) => [name, context.state.settings[name]]);
    if (analysis.storesDescription) context.ports.store(Object.fromEntries(values) as Values);
    analysis.storesDescription = false;
    closeDialog(context);
  };
  const interfaces = [
    ['eia', 'EIA'],
    ['ccitt', 'CCITT'],
  ] as const;
  return {
    title: 'CHANGE LINK DESCRIPTION',
    items: [
      settingOption(context, 'linkProtocol', 'Protocol', PROTOCOL_CHOICES, configure),
      settingOption(context, 'linkSpeed', 'Line Speed', numberChoices(ALL_SPEEDS), configure),
      settingOption(context, 'linkParity', 'Parity', PARITY_CHOICES, configure),
      settingOption(context, 'linkModemPort', 'Modem Port', PORT_CHOICES, configure),
      settingOption(context, 'interfaceStatus', 'Interface Status', interfaces, configure),
      numberedOption(
        'Store Link Description',
        YES_NO,
        analysis.storesDescription,
        (on) => void (analysis.storesDescription = on),
      ),
    ],
    finish: ['When finished, press ENTER.', finish],
  };
}
