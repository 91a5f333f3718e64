import { configure } from '../configure.ts';
import type { Context } from '../context.ts';
import { printedForm } from '../documents/printing.ts';
import { enableDataLink } from '../line/data-link.ts';
import { DISKETTE_FULL, inUseByStore, throwRefusal } from '../messages.ts';
import {
  MAX_2741_ID,
  PROTOCOL_NAMES,
  SETUP_LETTERS,
  storedSetup,
  type Setup,
} from '../settings.ts';
import { closeDialog, replaceDialog, namePrompt, openDialog, type Dialog } from './dialog.ts';
import { FINISHED, menu, type Menu } from './menu.ts';
import type { TaskDialogName } from './names.ts';
import { indexOfDiskette } from './request.ts';

const NEW_NAME = 'Type new document name; press ENTER:';

export const SETUP_HEADING = 'SETUP NAME          PROTOCOL';

export function setupLabel({ setupName, protocol }: Setup): string {
  return setupName ? setupName.padEnd(20) + PROTOCOL_NAMES[protocol] : '(Unused)';
}

/** The way in to a session and to the diskette (figs. 7 and 8). */
export const TASK_DIALOGS: Readonly<Record<TaskDialogName, Dialog>> = {
  'task-selection': menu(taskSelection, ''),
  'setup-selection': menu(setupSelection, 'Communication'),
  'typing-name': namePrompt('any', (context, name) => {
    if (context.state.historyStore?.name === name) throwRefusal(inUseByStore(name));
    if (!context.ports.diskette.append(name, '')) throwRefusal(DISKETTE_FULL);
    context.state.dialogs.documentName = name;
    replaceDialog(context, 'editor');
  }),
  'work-diskette': menu(workDiskette, 'Work Diskette'),
  'delete-name': namePrompt(
    'existing',
    (context, name) => {
      context.ports.diskette.remove(name);
      context.state.message = `${name} deleted.`;
      closeDialog(context);
    },
    'Type name of document to delete; press ENTER:',
  ),
  'duplicate-name': firstOfTwoNames('duplicate-as'),
  'duplicate-as': namePrompt(
    'any',
    (context, name) => copyDocument(context, name, 'keep'),
    NEW_NAME,
  ),
  'rename-name': firstOfTwoNames('rename-as'),
  'rename-as': namePrompt(
    'any',
    (context, name) => copyDocument(context, name, 'remove'),
    NEW_NAME,
  ),
};

function taskSelection(context: Context): Menu {
  const featureTasks = (): void =>
    context.state.settings.online
      ? replaceDialog(context, 'setup-selection')
      : closeDialog(context);
  return {
    title: 'TASK SELECTION',
    items: [
      {
        label: 'Typing Tasks:',
        more: ['Create or Revise Documents'],
        choose: () => openDialog(context, 'typing-name'),
      },
      {
        label: 'Work Diskette Tasks:',
        more: ['Delete, Duplicate, Rename or List Documents'],
        choose: () => openDialog(context, 'work-diskette'),
      },
      {
        label: 'Program Diskette Tasks:',
        more: ['Receive Format, Communications Setups, Modem and Line'],
        choose: () => openDialog(context, 'program-diskette'),
      },
      {
        label: 'Spelling Tasks',
        choose: () => throwRefusal('The word processor is not part of Keyclick.'),
      },
      { label: 'Feature Tasks:', more: ['Asynchronous Communication'], choose: featureTasks },
      { label: 'Link Analysis Diskette', choose: () => replaceDialog(context, 'link-analysis') },
    ],
    cancel: featureTasks,
  };
}

function setupSelection(context: Context): Menu {
  const begin = (): void => {
    closeDialog(context);
    enableDataLink(context);
  };
  const setups = SETUP_LETTERS.map((letter) => storedSetup(context.state.settings, letter));
  const select = (setup: Setup): void => {
    if (!setup.setupName)
      throwRefusal('That setup is unused. Define it in Program Diskette Tasks.');
    // A setup that was TTY before may still hold a longer ID.
    const most = setup.protocol === '2741' ? MAX_2741_ID : undefined;
    configure(context, { ...setup, terminalId: setup.terminalId.slice(0, most) });
    begin();
  };
  return {
    title: 'ASYNCHRONOUS COMMUNICATION SETUP SELECTION',
    heading: SETUP_HEADING,
    items: [
      ...setups.map((setup) => ({ label: setupLabel(setup), choose: () => select(setup) })),
      { label: 'Go to Task Selection', choose: () => replaceDialog(context, 'task-selection') },
    ],
    finish: ['To go on with the setup in use, press ENTER.', begin],
    cancel: begin,
  };
}

function workDiskette(context: Context): Menu {
  const printIndex = (): void =>
    context.ports.print(printedForm(indexOfDiskette(context).join('\n'), context.state.settings));
  return {
    title: 'WORK DISKETTE TASKS',
    items: [
      { label: 'Delete Document', choose: () => openDialog(context, 'delete-name') },
      { label: 'Duplicate Document', choose: () => openDialog(context, 'duplicate-name') },
      { label: 'Change Document Name', choose: () => openDialog(context, 'rename-name') },
      {
        label: 'Display Index of Diskette Contents',
        choose: () => openDialog(context, 'diskette-index'),
      },
      { label: 'Print Index of Diskette Contents', choose: printIndex },
      { label: 'Print Document', choose: () => openDialog(context, 'print-name') },
    ],
    finish: [FINISHED, () => closeDialog(context)],
  };
}

function firstOfTwoNames(second: TaskDialogName): Dialog {
  return namePrompt('existing', (context, name) => {
    context.state.dialogs.documentName = name;
    replaceDialog(context, second);
  });
}

function copyDocument(context: Context, name: string, original: 'keep' | 'remove'): void {
  const { diskette } = context.ports;
  const { documentName } = context.state.dialogs;
  const text = diskette.read(documentName);
  if (text === undefined) throwRefusal(`${documentName} is not on the diskette.`);
  if (diskette.read(name) !== undefined) throwRefusal(`${name} is already on the diskette.`);
  if (original === 'remove') diskette.remove(documentName);
  if (!diskette.write(name, text)) throwRefusal(DISKETTE_FULL);
  closeDialog(context);
}
