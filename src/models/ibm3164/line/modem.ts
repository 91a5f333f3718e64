// What the 3164 does when the modem's signals change, or its output has left.
import { asOperator, soundAlarm, type Context } from '../context.ts';
import { resumeAuxiliaryInput } from '../printer/auxiliary-input.ts';
import { finishTransfer } from './transfers.ts';

export function modemChanged({ state, lineControl, ibm3101 }: Context): void {
  (ibm3101.emulator ?? lineControl).modemChanged();
  if (lineControl.hasCts) state.faults.noClearToSend = false;
}

/** The fields of a block that never left stay modified, so that it can be sent again. */
export function lineFailed(context: Context, signal: 'dsr' | 'cts', lostOutput: boolean): void {
  if (!lostOutput) return;
  const { state } = context;
  if (signal === 'cts') state.faults.noClearToSend = true;
  state.transfer = undefined;
  state.lrc.sent = 0;
  soundAlarm(context);
}

export function outputDrained(context: Context): void {
  const { state, lineControl, ibm3101 } = context;
  if (ibm3101.emulator) return ibm3101.emulator.outputDrained();
  if (lineControl.unsent > 0) return;
  const { transfer, pause } = state;
  lineControl.outputDrained();
  resumeAuxiliaryInput(context);
  if (!transfer?.awaitsHost && !pause?.response) finishTransfer(asOperator(context));
}
