import { defaultsOf } from '../../../core/settings.ts';
import { configureAndStore } from '../configure.ts';
import type { Context } from '../context.ts';
import { throwRefusal } from '../messages.ts';
import {
  MAX_2741_ID,
  MAX_TTY_ID,
  PROTOCOL_NAMES,
  SETTINGS,
  SETUP_LETTERS,
  speedOf,
  SPEEDS,
  storedItem,
  storedSetup,
  type SetupItem,
} from '../settings.ts';
import { closeDialog, replaceDialog, openDialog, prompt, type Dialog } from './dialog.ts';
import { FINISHED, menu, type Menu, type Option } from './menu.ts';
import type { ProgramDialogName } from './names.ts';
import {
  settingOption,
  typedOption,
  numberChoices,
  numberedOption,
  PARITY_CHOICES,
  PORT_CHOICES,
  PROTOCOL_CHOICES,
  YES_NO,
} from './options.ts';
import { SETUP_HEADING, setupLabel } from './tasks.ts';

const FORMAT_CONTEXT = 'Chg Rcv Fmt Defaults';

const options = (
  title: string,
  items: (context: Context) => Menu['items'],
  contextField?: string,
): Dialog =>
  menu(
    (context) => ({ title, items: items(context), finish: [FINISHED, () => closeDialog(context)] }),
    contextField,
  );

/** Figs. 14 to 21. */
export const PROGRAM_DIALOGS: Readonly<Record<ProgramDialogName, Dialog>> = {
  'program-diskette': menu(programDiskette, 'Communication'),
  'format-selection': options(
    'FORMAT SELECTION',
    (context) => [
      { label: 'Change Line Format', choose: () => openDialog(context, 'line-format') },
      {
        label: 'Change Margins and Tabs',
        choose: () => openDialog(context, 'default-margins', context.state.history.format.left),
      },
      { label: 'Change Page Format', choose: () => openDialog(context, 'page-format') },
      { label: 'Change Header and Footer', choose: () => openDialog(context, 'header-and-footer') },
    ],
    FORMAT_CONTEXT,
  ),
  'line-format': options('LINE FORMAT', (context) => [
    settingOption(context, 'lineSpacing', 'Line Spacing', [
      [1, 'Single'],
      [2, 'Double'],
      [3, 'Triple'],
    ]),
  ]),
  'page-format': options('PAGE FORMAT', (context) => [
    typedOption(context, 'firstTypingLine', 'First Typing Line', '1 - 99'),
    typedOption(context, 'lastTypingLine', 'Last Typing Line', '1 - 999'),
  ]),
  'header-and-footer': options('HEADER AND FOOTER', (context) => [
    typedOption(context, 'header', 'Header', 'Up to 30 characters; # = page'),
    typedOption(context, 'footer', 'Footer', 'Up to 30 characters; # = page'),
  ]),
  'create-setup': menu(createSetup, 'Chg Setup'),
  'define-setup': menu(defineSetup),
  'communication-setup': menu(communicationSetup),
  'modem-description': options(
    'MODEM AND LINE DESCRIPTION',
    (context) => [
      settingOption(context, 'switchedNetwork', 'Switched Network', YES_NO),
      settingOption(context, 'ctsRlsd', 'CTS/RLSD (CB/CF) Option', [
        ['common', 'Common'],
        ['separate', 'Separate'],
      ]),
      settingOption(context, 'modemPort', 'Modem Port', PORT_CHOICES),
    ],
    'Chg Description',
  ),
  'erase-program-diskette': prompt('To erase the four setups, type yes; press ENTER:', eraseSetups),
};

function programDiskette(context: Context): Menu {
  const useExport = (): void =>
    throwRefusal("Keyclick's export and sync copy the setups to another device.");
  return {
    title: 'ASYNCHRONOUS COMMUNICATIONS PROGRAM DISKETTE TASKS',
    items: [
      {
        label: 'Change Receive Format Defaults',
        choose: () => openDialog(context, 'format-selection'),
      },
      {
        label: 'Create or Revise Communications Setup',
        choose: () => openDialog(context, 'create-setup'),
      },
      {
        label: 'Create or Revise Modem or Line Description',
        choose: () => openDialog(context, 'modem-description'),
      },
      { label: 'Duplicate Machine Setup', choose: useExport },
      { label: 'Duplicate Program Diskette', choose: useExport },
      {
        label: 'Erase Program Diskette',
        choose: () => openDialog(context, 'erase-program-diskette'),
      },
      { label: 'Go to Task Selection', choose: () => closeDialog(context) },
    ],
  };
}

function eraseSetups(context: Context, typed: string): void {
  closeDialog(context);
  const isSure = typed.toLowerCase() === 'yes';
  context.state.message = isSure ? 'The setups are erased.' : 'Nothing was erased.';
  if (!isSure) return;
  const defaults = defaultsOf(SETTINGS);
  for (const letter of SETUP_LETTERS) {
    const items = Object.entries(storedSetup(defaults, letter));
    configureAndStore(
      context,
      Object.fromEntries(items.map(([k, v]) => [storedItem(k, letter), v])),
    );
  }
}

function createSetup(context: Context): Menu {
  return {
    title: 'CREATE OR REVISE SETUP',
    heading: SETUP_HEADING,
    items: SETUP_LETTERS.map((letter) => ({
      label: setupLabel(storedSetup(context.state.settings, letter)),
      choose() {
        context.state.dialogs.setup = letter;
        openDialog(context, 'define-setup');
      },
    })),
    finish: [FINISHED, () => closeDialog(context)],
  };
}

function defineSetup(context: Context): Menu {
  const { setup: letter } = context.state.dialogs;
  const name = storedItem('setupName', letter);
  return {
    title: 'DEFINE SETUP',
    items: [
      typedOption(context, name, 'Setup Name', 'Up to ten letters or numbers'),
      settingOption(context, storedItem('protocol', letter), 'Protocol', PROTOCOL_CHOICES),
    ],
    finish: [
      FINISHED,
      () =>
        context.state.settings[name]
          ? replaceDialog(context, 'communication-setup')
          : closeDialog(context),
    ],
  };
}

function communicationSetup(context: Context): Menu {
  const { setup: letter } = context.state.dialogs;
  const setup = storedSetup(context.state.settings, letter);
  const yesNo = (item: SetupItem, label: string): Option =>
    settingOption(context, storedItem(item, letter), label, YES_NO);
  const terminalId = (most: number, possible: string): Option => {
    const option = typedOption(context, storedItem('terminalId', letter), 'Terminal ID', possible);
    const set = (typed: string): void =>
      typed.length > most
        ? throwRefusal(`Invalid choice. Possible: ${possible}.`)
        : option.set(typed);
    return { ...option, takesControls: true, set };
  };
  const speeds = numberChoices(SPEEDS[setup.protocol]);
  const ownItems = {
    cmc: [],
    2741: [
      yesNo('sendAllCodes', 'Send All Codes'),
      terminalId(MAX_2741_ID, 'Up to four characters'),
    ],
    tty: [
      yesNo('eotDisconnect', 'EOT Disconnect'),
      yesNo('echoplex', 'Echoplex'),
      settingOption(context, storedItem('parity', letter), 'Parity', PARITY_CHOICES),
      terminalId(MAX_TTY_ID, 'Up to 31 characters'),
      yesNo('autoAnswerback', 'Automatic Answer Back'),
    ],
  };
  return {
    title: 'COMMUNICATION SETUP',
    lead: [
      `      Setup Name: ${setup.setupName.padEnd(17)}Protocol: ${PROTOCOL_NAMES[setup.protocol]}`,
      '',
    ],
    items: [
      numberedOption('Line Speed', speeds, speedOf(setup), (speed) =>
        configureAndStore(context, { [storedItem('speed', letter)]: speed }),
      ),
      yesNo('inactivityDisconnect', 'Inactivity Disconnect'),
      ...ownItems[setup.protocol],
    ],
    finish: [FINISHED, () => closeDialog(context)],
  };
}
