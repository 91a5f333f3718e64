// What follows from a change of SET-UP feature, whoever makes it: operator, host or settings form.
import { newScreen } from '../ansi/erasing.ts';
import { changeCharacterSet, enterVt52 } from '../ansi/features.ts';
import { eraseBuffers } from '../ansi/typing.ts';
import type { Context } from './context.ts';
import { raiseSignals } from './line.ts';
import { rowsFor, type Settings } from './settings.ts';

export function changeFeatures(context: Context, changes: Partial<Settings>): void {
  const old = { ...context.state.settings };
  const { columns, online, mode, characterSet, autoXonXoff } = Object.assign(
    context.state.settings,
    changes,
  );
  if (columns !== old.columns) clearScreen(context);
  if (online !== old.online) changeLine(context);
  if (mode !== old.mode) changeMode(context);
  if (characterSet !== old.characterSet) changeCharacterSet(context);
  if (!autoXonXoff && context.state.operatorXoff === 'no-scroll')
    context.state.operatorXoff = undefined;
}

export function clearScreen(context: Context): void {
  const { setUp } = context.state;
  newScreen(context, rowsFor(context.state.settings), context.state.settings.columns);
  if (setUp) setUp.col = Math.min(setUp.col, context.state.settings.columns - 1);
}

function changeLine(context: Context): void {
  raiseSignals(context);
  if (!context.state.settings.online) eraseBuffers(context);
}

function changeMode(context: Context): void {
  context.state.parser.interrupted = true;
  if (context.state.settings.mode === 'vt52') enterVt52(context);
}
