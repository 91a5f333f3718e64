// What follows from a change of set-up feature, whoever makes it: operator, host or settings form.
import { changeCharacterSet, enterVt52 } from '../ansi/features.ts';
import { createParser } from '../ansi/parser.ts';
import { eraseBuffers } from '../ansi/typing.ts';
import type { Machine } from './machine.ts';
import { clearMemory, fitPage, goToFirstPage } from './pages.ts';
import { obeysXoff, usesXonXoff, type Settings } from './settings.ts';
import { dropMissingModes } from './state.ts';

export function changeFeatures(t: Machine, changes: Partial<Settings>): void {
  const { settings, state } = t;
  const changed = new Set(
    (Object.keys(changes) as (keyof Settings)[]).filter((name) => changes[name] !== settings[name]),
  );
  dropMissingModes(Object.assign(settings, changes));

  if (changed.has('columns') || changed.has('pages')) clearMemory(t);
  if (changed.has('autoPage')) goToFirstPage(t);
  // A new page bottom waits for the end of set-up, or stepping past 24 would move the cursor.
  if (!state.setUp) fitPage(t);
  if (changed.has('emulation')) changeEmulation(t);
  if (changed.has('characterSet')) changeCharacterSet(t);
  if (changed.has('monitor')) state.parser = createParser();
  if (changed.has('online') && !settings.online) goOffLine(t);
  forgetUselessXoff(t);
  if (!settings.editMode) state.transmitRequested = false;
  state.printer.seen ||= settings.printer;
}

function changeEmulation(t: Machine): void {
  const { emulation } = t.settings;
  t.parser.interrupted = true;
  if (emulation === 'vt52') enterVt52(t);
  else t.state.ansiEmulation = emulation;
}

function goOffLine(t: Machine): void {
  eraseBuffers(t);
  t.state.call.phase = 'down';
  t.state.call.waiting = '';
}

/** With XON and XOFF out of use, nothing could undo an XOFF. */
export function forgetUselessXoff({ settings, state, ports }: Machine): void {
  if (!usesXonXoff(settings)) state.operatorXoff = undefined;
  if (!obeysXoff(settings)) ports.line.setHold('xoff', false);
}
