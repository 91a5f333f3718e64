// Tables 4-1 to 4-6.
import { ANSI_MODES, PRIVATE_MODES, switchMode, type Modes } from '../ansi/modes.ts';
import type { Context } from './context.ts';
import { changeFeatures } from './features.ts';
import { clearMemory } from './pages.ts';
import { isHalfDuplex } from './settings.ts';

function keyboardAction({ state }: Context, locked: boolean): void {
  const { settings } = state;
  state.lockedByHost = locked && !isHalfDuplex(settings);
  if (!locked) state.transmitRequested = false;
}

/** The memory is erased even if the width stays the same. */
function setColumns(context: Context, wide: boolean): void {
  context.state.settings.columns = wide ? 132 : 80;
  clearMemory(context);
}

export const VT100_MODES: Modes<Context> = {
  ...ANSI_MODES,
  2: { name: 'Keyboard Action (KAM)', set: keyboardAction },
  12: switchMode('Send-Receive (SRM)', 'localEcho', false),
};

export const VT131_MODES: Modes<Context> = {
  ...VT100_MODES,
  1: switchMode('Guarded Area Transfer (GATM)', 'transferAll'),
  4: switchMode('Insertion-Replacement (IRM)', 'insertMode'),
  6: switchMode('Erase (ERM)', 'eraseAll'),
  16: switchMode('Transfer Termination (TTM)', 'fullPage'),
};

export const VT100_DEC_MODES: Modes<Context> = {
  ...PRIVATE_MODES,
  2: {
    name: 'ANSI/VT52 (DECANM)',
    set: (context, on) => on || changeFeatures(context, { emulation: 'vt52' }),
  },
  3: { name: 'Column (DECCOLM)', set: setColumns },
};

export const VT131_DEC_MODES: Modes<Context> = {
  ...VT100_DEC_MODES,
  10: { name: 'Editing (DECEDM)', set: (context, on) => changeFeatures(context, { editMode: on }) },
  11: switchMode('Line Transmit (DECLTM)', 'lineTransmit'),
  13: switchMode('Space Compression (SCFDM)', 'spaceCompression'),
  14: switchMode('Transmit Execution (DECTEM)', 'transmitImmediate'),
  16: switchMode('Edit Key Execution (DECEKEM)', 'editImmediate'),
  18: switchMode('Printer Form Feed (DECPFF)', 'printFormFeed'),
  19: switchMode('Printer Extent (DECPEX)', 'printFullScreen'),
};

export const QUME_MODES: Modes<Context> = {
  20: { name: 'Auto Page', set: (context, on) => changeFeatures(context, { autoPage: on }) },
  30: switchMode('Suppress 25th Line', 'statusLine', false),
  31: switchMode('Status Line Reverse Video', 'statusReverse'),
};
