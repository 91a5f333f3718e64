// The DLE sequences: disconnect, transparent mode and pass-through.
import { DC2, DC4, DLE, ETX, NUL } from '../../../core/ascii.ts';
import { codeOf, decodeGraphic, isGraphic, LITERAL } from '../page/character-sets.ts';
import type { Fault, Machine } from '../context.ts';
import { toPrinter } from '../printer/output.ts';
import { spacesOf, writeCharacter } from '../page/writing.ts';

export function disconnect({ isHost, settings, line }: Machine): void {
  if (!settings.online) return;
  // In the other modes the two keys were sent as they were pressed.
  if (!isHost && settings.mode === 'block') line.transmit('\x10\x04', 'Disconnect', true);
  line.disconnect();
}

export function setTransparent(machine: Machine, transparent: boolean): Fault {
  if (transparent && !machine.isHost && machine.settings.disableTransparent) return 'inapplicable';
  machine.state.transparent = transparent;
  machine.yields = true;
  return undefined;
}

export function beginPassThrough({ stream }: Machine): void {
  stream.passDepth = 1;
}

/** Headers and trailers within the data are counted and passed on, for a device further down. */
export function passThrough(machine: Machine, code: number): void {
  const { stream } = machine;
  const { afterDle } = stream;
  stream.afterDle = code === DLE && !afterDle;
  if (stream.afterDle) return;
  if (afterDle && code === DC2) stream.passDepth++;
  if (afterDle && code === DC4 && --stream.passDepth === 0) {
    return machine.ports.explain?.({ name: 'Terminate Pass-through' });
  }
  const prefix = afterDle && code !== DLE ? '\x10' : '';
  toPrinter(machine, prefix + String.fromCharCode(code));
}

/** Every code is shown, but it takes two DLEs to show one. */
export function showTransparently(machine: Machine, code: number): void {
  const { stream } = machine;
  const { afterDle } = stream;
  stream.afterDle = code === DLE && !afterDle;
  if (stream.afterDle) return;
  if (afterDle && code === ETX) {
    setTransparent(machine, false);
    if (machine.isHost) machine.ports.explain?.({ name: 'Exit Transparent Mode' });
    return;
  }
  const literal = code === NUL ? NUL : LITERAL | codeOf(code);
  const character = isGraphic(code) ? decodeGraphic(spacesOf(machine), code) : literal;
  machine.report(writeCharacter(machine, character));
}
