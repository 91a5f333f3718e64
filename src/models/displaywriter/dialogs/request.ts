import { MAX_DISKETTE_CHARACTERS } from '../../../core/diskette.ts';
import type { Context } from '../context.ts';
import { printDocument, requestPrinter } from '../documents/printing.ts';
import { VIEWPORT_ROWS } from '../history/history.ts';
import { throwRefusal } from '../messages.ts';
import {
  closeDialog,
  replaceDialog,
  namePrompt,
  openDialog,
  scrollingList,
  type Dialog,
} from './dialog.ts';
import { FINISHED, menu, type Menu } from './menu.ts';
import type { RequestDialogName } from './names.ts';

/** The Request facility (figs. 11 and 12). */
export const REQUEST_DIALOGS: Readonly<Record<RequestDialogName, Dialog>> = {
  'request-tasks': menu(requestTasks),
  'print-name': namePrompt('existing', (context, name) => {
    closeDialog(context);
    printDocument(context, name);
  }),
  'print-queue': menu((context) =>
    printQueue(context, 'PRINT QUEUE', 'to cancel it', (queue, index) => queue.splice(index, 1)),
  ),
  'printing-order': menu((context) =>
    printQueue(context, 'PRINTING ORDER', 'to print it first', (queue, index) =>
      queue.unshift(...queue.splice(index, 1)),
    ),
  ),
  'diskette-index': scrollingList(VIEWPORT_ROWS - 2, (context) => ({
    title: 'INDEX OF DISKETTE CONTENTS',
    lines: indexOfDiskette(context).map((line) => `      ${line}`),
    prompt: 'Use ↑ and ↓ to scroll. When finished, press ENTER.',
  })),
};

function requestTasks(context: Context): Menu {
  const { state } = context;
  const done = (message: string): void => {
    closeDialog(context);
    state.message = message;
  };
  const request = (): void => {
    requestPrinter(context);
    done('The printer is assigned to this work station.');
  };
  const release = (): void => {
    state.printer.released = true;
    done('The printer is released. Jobs wait in the queue.');
  };
  return {
    title: 'REQUEST TASKS',
    items: [
      { label: 'Print Document', choose: () => replaceDialog(context, 'print-name') },
      {
        label: 'Display Print Queue or Cancel Print Job',
        choose: () => openDialog(context, 'print-queue'),
      },
      { label: 'Change Printing Order', choose: () => openDialog(context, 'printing-order') },
      {
        label: 'Display Index of Diskette Contents',
        choose: () => openDialog(context, 'diskette-index'),
      },
      {
        label: 'Print With Element Now on Printer',
        choose: () => throwRefusal('No job waits for an element.'),
      },
      { label: 'Request Printer', choose: request },
      { label: 'Release Printer', choose: release },
    ],
    finish: [FINISHED, () => closeDialog(context)],
  };
}

function printQueue(
  context: Context,
  title: string,
  purpose: string,
  change: (queue: string[], index: number) => void,
): Menu {
  const { queue } = context.state.printer;
  return {
    title,
    lead: [`      ${queue.length ? `Choose a job ${purpose}.` : 'No jobs are waiting.'}`, ''],
    heading: 'DOCUMENT',
    items: queue.map((label, index) => ({ label, choose: () => void change(queue, index) })),
    finish: [FINISHED, () => closeDialog(context)],
  };
}

export function indexOfDiskette({ ports: { diskette } }: Context): string[] {
  const row = (name: string, size: number | string): string =>
    name.padEnd(46) + `${size}`.padStart(10);
  const sizes = diskette.names().map((name) => [name, diskette.read(name)?.length ?? 0] as const);
  const free = sizes.reduce((left, [, size]) => left - size, MAX_DISKETTE_CHARACTERS);
  return [
    row('DOCUMENT NAME', 'CHARACTERS'),
    '',
    ...sizes.map(([name, size]) => row(name, size)),
    '',
    row('Available', free),
  ];
}
