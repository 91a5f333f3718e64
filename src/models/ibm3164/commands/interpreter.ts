// Gives meaning to characters, one at a time, whether the host sent them or the operator typed them.
import { characterName, DEL, DLE, NUL, SPACE } from '../../../core/ascii.ts';
import { hasRead, SequenceReader, type SequenceState } from '../../ibm/sequences.ts';
import { decodeGraphic, isGraphic } from '../page/character-sets.ts';
import { COMMANDS, type Command } from './commands.ts';
import { passThrough, showTransparently } from './data-link.ts';
import type { Fault, Machine } from '../context.ts';
import { isStringComplete } from './parameters.ts';
import { feedPrinter } from '../printer/output.ts';
import { watchForTurnaround } from '../line/turnaround.ts';
import { spacesOf, writeCharacter } from '../page/writing.ts';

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

const reader = new SequenceReader(
  [...Object.values(COMMANDS).flat(), ...UNDEFINED_COMMANDS].map(uniform),
);

/** `stored` is a function key's text, which may hold the host's commands too. */
export type Origin = 'host' | 'typed' | 'stored';

function runCommand(
  machine: Machine,
  command: Command,
  parameters: readonly number[],
  origin: Origin,
): void {
  // What was printed before a Cancel or a reset has gone, however the bytes were split.
  if (machine.state.printer.waiting !== '') feedPrinter(machine);
  if (origin === 'host') {
    const detail = machine.ports.explain && command.describe?.(parameters);
    machine.ports.explain?.({ name: command.name || undefined, detail });
    if (!machine.settings.online && !command.local) return;
  }
  if (origin !== 'typed' || command.keyboard) {
    machine.report(command.run(machine, parameters) as Fault);
  } else if (command.bytes.startsWith('ESC') || !transmitsKeys(machine)) {
    machine.report('inapplicable');
  }
}

export const transmitsKeys = ({ settings }: Machine): boolean =>
  settings.online && settings.mode !== 'block';

function reject(machine: Machine, fault: Fault): void {
  if (machine.isHost) machine.ports.explain?.({});
  if (machine.settings.online || !machine.isHost) machine.report(fault);
}

function startSequence(
  machine: Machine,
  sequence: SequenceState,
  code: number,
  origin: Origin,
): void {
  if (isGraphic(code)) {
    if (origin === 'host' && !machine.settings.online) return;
    return machine.report(writeCharacter(machine, decodeGraphic(spacesOf(machine), code)));
  }
  const found = reader.read(sequence, code);
  if (found === 'more') return;
  if (found !== 'unknown') runCommand(machine, found, sequence.parameters, origin);
  else if (origin === 'host')
    machine.ports.explain?.({ name: 'Ignored', detail: characterName(code) });
  else if (!transmitsKeys(machine)) machine.report('inapplicable');
  if (origin === 'host' && machine.settings.online) watchForTurnaround(machine, code);
}

function continueSequence(
  machine: Machine,
  sequence: SequenceState,
  code: number,
  origin: Origin,
): void {
  const followsDle = hasRead(sequence, DLE);
  if (!followsDle && (code < SPACE || code === DEL)) {
    const pending = reader.pending(sequence);
    if (!pending?.takesControl?.(sequence.parameters, code)) {
      if (code === NUL || code === DEL) return;
      sequence.selector = 0;
      reject(machine, pending ? 'invalid' : 'undefined');
      return startSequence(machine, sequence, code, origin);
    }
  }
  const found = reader.read(sequence, code);
  if (found === 'more') return refuseTypedText(machine, sequence, origin);
  if (found !== 'unknown') runCommand(machine, found, sequence.parameters, origin);
  // DLE changes the meaning of five characters only.
  else if (followsDle) startSequence(machine, sequence, code, origin);
  else reject(machine, 'undefined');
}

/** A command with text is refused at its start, or it would swallow all that is typed after it. */
function refuseTypedText(machine: Machine, sequence: SequenceState, origin: Origin): void {
  if (origin !== 'typed' || reader.pending(sequence)?.isComplete !== isStringComplete) return;
  sequence.selector = 0;
  machine.report('inapplicable');
}

/** Runs the host's command at `from` if it can be read in one go. Says how many characters it had. */
export function interpretWhole(host: Machine, codes: Uint8Array, from: number): number {
  const { sequence } = host.stream;
  const found = reader.readWhole(sequence, codes, from);
  if (!found?.command) return 0;
  const length = found.length + sequence.parameters.length;
  runCommand(host, found.command, sequence.parameters, 'host');
  return length;
}

export function interpret(machine: Machine, code: number, origin: Origin): void {
  const { state } = machine;
  const { sequence, passDepth } = machine.stream;
  const isOffLine = origin === 'host' && !state.settings.online;
  if (sequence.selector !== 0) continueSequence(machine, sequence, code, origin);
  else if (passDepth > 0 && !isOffLine) passThrough(machine, code);
  else if (!state.transparent || isOffLine) startSequence(machine, sequence, code, origin);
  else {
    showTransparently(machine, code);
    if (origin === 'host' && state.transparent) watchForTurnaround(machine, code);
  }
}

/** True while the next character is no text, whatever it is. */
export function isInSequence({ stream }: Machine): boolean {
  const { sequence, passDepth, afterDle } = stream;
  return sequence.selector !== 0 || passDepth > 0 || afterDle;
}
