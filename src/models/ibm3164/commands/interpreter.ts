// Gives meaning to characters, one at a time, whether the host sent them or the operator typed them.
import { characterName, DEL, DLE, NUL, SPACE } from '../../../core/ascii.ts';
import { hasRead, SequenceReader, type SequenceState } from '../../ibm/sequences.ts';
import { isFromHost, reportFault, streamOf, type Context, type Fault } from '../context.ts';
import { watchForTurnaround } from '../line/turnaround.ts';
import { decodeGraphic, isGraphic } from '../page/character-sets.ts';
import { spacesOf, writeCharacter } from '../page/writing.ts';
import { feedPrinter } from '../printer/output.ts';
import { COMMANDS, type Command } from './commands.ts';
import { passThrough, showTransparently } from './data-link.ts';
import { isStringComplete } from './parameters.ts';

/** No command has these intermediate characters, but a final character follows them all the same. */
const UNDEFINED_COMMANDS = Array.from("'()*+,-./", (intermediate): Command => ({
  bytes: `ESC ${intermediate} Final`,
  name: '',
  manual: '',
  keyboard: true,
  run: () => 'undefined',
}));

/** Objects of one shape, since a call through one of many shapes is much slower. */
const uniform = (command: Command): Command => {
  const { bytes, name, manual, run, keyboard, local, isComplete, takesControl, describe } = command;
  return { bytes, name, manual, run, keyboard, local, isComplete, takesControl, describe };
};

export const READER = new SequenceReader(
  [...Object.values(COMMANDS).flat(), ...UNDEFINED_COMMANDS].map(uniform),
);

/** `stored` is a function key's text, which may hold the host's commands too. */
export type Origin = 'host' | 'typed' | 'stored';

function runCommand(
  context: Context,
  command: Command,
  parameters: readonly number[],
  origin: Origin,
): void {
  // What was printed before a Cancel or a reset has gone, however the bytes were split.
  if (context.state.printer.waiting !== '') feedPrinter(context);
  if (origin === 'host') {
    const detail = context.ports.explain && command.describe?.(parameters);
    context.ports.explain?.({ name: command.name || undefined, detail });
    if (!context.state.settings.online && !command.local) return;
  }
  if (origin !== 'typed' || command.keyboard) {
    reportFault(context, command.run(context, parameters) as Fault);
  } else if (command.bytes.startsWith('ESC') || !transmitsKeys(context)) {
    reportFault(context, 'inapplicable');
  }
}

export const transmitsKeys = ({ state: { settings } }: Context): boolean =>
  settings.online && settings.mode !== 'block';

function reject(context: Context, fault: Fault): void {
  if (isFromHost(context)) context.ports.explain?.({});
  if (context.state.settings.online || !isFromHost(context)) reportFault(context, fault);
}

function startSequence(
  context: Context,
  sequence: SequenceState,
  code: number,
  origin: Origin,
): void {
  if (isGraphic(code)) {
    if (origin === 'host' && !context.state.settings.online) return;
    return reportFault(context, writeCharacter(context, decodeGraphic(spacesOf(context), code)));
  }
  const found = READER.read(sequence, code);
  if (found === 'more') return;
  if (found !== 'unknown') runCommand(context, found, sequence.parameters, origin);
  else if (origin === 'host')
    context.ports.explain?.({ name: 'Ignored', detail: characterName(code) });
  else if (!transmitsKeys(context)) reportFault(context, 'inapplicable');
  if (origin === 'host' && context.state.settings.online) watchForTurnaround(context, code);
}

function continueSequence(
  context: Context,
  sequence: SequenceState,
  code: number,
  origin: Origin,
): void {
  const followsDle = hasRead(sequence, DLE);
  if (!followsDle && (code < SPACE || code === DEL)) {
    const pending = READER.pending(sequence);
    if (!pending?.takesControl?.(sequence.parameters, code)) {
      if (code === NUL || code === DEL) return;
      sequence.selector = 0;
      reject(context, pending ? 'invalid' : 'undefined');
      return startSequence(context, sequence, code, origin);
    }
  }
  const found = READER.read(sequence, code);
  if (found === 'more') return refuseTypedText(context, sequence, origin);
  if (found !== 'unknown') runCommand(context, found, sequence.parameters, origin);
  // DLE changes the meaning of five characters only.
  else if (followsDle) startSequence(context, sequence, code, origin);
  else reject(context, 'undefined');
}

/** A command with text is refused at its start, or it would swallow all that is typed after it. */
function refuseTypedText(context: Context, sequence: SequenceState, origin: Origin): void {
  if (origin !== 'typed' || READER.pending(sequence)?.isComplete !== isStringComplete) return;
  sequence.selector = 0;
  reportFault(context, 'inapplicable');
}

/** Runs the host's command at `from` if it can be read in one go. Says how many characters it had. */
export function interpretWhole(context: Context, codes: Uint8Array, from: number): number {
  const { sequence } = streamOf(context);
  const found = READER.readWhole(sequence, codes, from);
  if (!found?.command) return 0;
  const length = found.length + sequence.parameters.length;
  runCommand(context, found.command, sequence.parameters, 'host');
  return length;
}

export function interpret(context: Context, code: number, origin: Origin): void {
  const { state } = context;
  const { sequence, passDepth } = streamOf(context);
  const isOffLine = origin === 'host' && !state.settings.online;
  if (sequence.selector !== 0) continueSequence(context, sequence, code, origin);
  else if (passDepth > 0 && !isOffLine) passThrough(context, code);
  else if (!state.transparent || isOffLine) startSequence(context, sequence, code, origin);
  else {
    showTransparently(context, code);
    if (origin === 'host' && state.transparent) watchForTurnaround(context, code);
  }
}

/** True while the next character is no text, whatever it is. */
export function isInSequence(context: Context): boolean {
  const stream = streamOf(context);
  const { sequence, passDepth, afterDle } = stream;
  return sequence.selector !== 0 || passDepth > 0 || afterDle;
}
