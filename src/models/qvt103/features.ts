// What follows from a change of set-up feature, whoever makes it: operator, host or settings form.
import { changeCharacterSet, enterVt52 } from '../ansi/features.ts';
import { createParser } from '../ansi/parser-state.ts';
import { eraseBuffers } from '../ansi/typing.ts';
import type { Context } from './context.ts';
import { clearMemory, fitPage, goToFirstPage } from './pages.ts';
import { obeysXoff, usesXonXoff, type Settings } from './settings.ts';
import { dropMissingModes } from './state.ts';

export function changeFeatures(context: Context, changes: Partial<Settings>): void {
  const { state } = context;
  const { settings } = state;
  const old = { ...settings };
  const changed = (name: keyof Settings): boolean => settings[name] !== old[name];
  dropMissingModes(Object.assign(settings, changes));

  if (changed('columns') || changed('pages')) clearMemory(context);
  if (changed('autoPage')) goToFirstPage(context);
  // A new page bottom waits for the end of set-up, or stepping past 24 would move the cursor.
  if (!state.setUp) fitPage(context);
  if (changed('emulation')) changeEmulation(context);
  if (changed('characterSet')) changeCharacterSet(context);
  if (changed('monitor')) state.parser = createParser();
  if (changed('online') && !settings.online) goOffLine(context);
  dropUnreleasableXoff(context);
  if (!settings.editMode) state.transmitRequested = false;
  state.printer.seen ||= settings.printer;
}

function changeEmulation(context: Context): void {
  const { emulation } = context.state.settings;
  context.state.parser.interrupted = true;
  if (emulation === 'vt52') enterVt52(context);
  else context.state.ansiEmulation = emulation;
}

function goOffLine(context: Context): void {
  eraseBuffers(context);
  context.state.call.phase = 'down';
  context.state.call.waiting = '';
}

/** With XON and XOFF out of use, nothing could undo an XOFF. */
export function dropUnreleasableXoff({ state, ports }: Context): void {
  const { settings } = state;
  if (!usesXonXoff(settings)) state.operatorXoff = undefined;
  if (!obeysXoff(settings)) ports.line.setHold('xoff', false);
}
