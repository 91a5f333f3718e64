// The DLE sequences: disconnect, transparent mode and pass-through.
import { DC2, DC4, DLE, ETX, NUL } from '../../../core/ascii.ts';
import { isFromHost, reportFault, streamOf, type Context, type Fault } from '../context.ts';
import { codeOf, decodeGraphic, isGraphic, LITERAL } from '../page/character-sets.ts';
import { spacesOf, writeCharacter } from '../page/writing.ts';
import { toPrinter } from '../printer/output.ts';

export function disconnect(context: Context): void {
  const { lineControl } = context;
  const { settings } = context.state;
  const isHost = isFromHost(context);
  if (!settings.online) return;
  // In the other modes the two keys were sent as they were pressed.
  if (!isHost && settings.mode === 'block') lineControl.transmit('\x10\x04', 'Disconnect', true);
  lineControl.disconnect();
}

export function setTransparent(context: Context, transparent: boolean): Fault {
  if (transparent && !isFromHost(context) && context.state.settings.disableTransparent)
    return 'inapplicable';
  context.state.transparent = transparent;
  context.stopsReceiving = true;
  return undefined;
}

export function beginPassThrough(context: Context): void {
  const stream = streamOf(context);
  stream.passDepth = 1;
}

/** Headers and trailers within the data are counted and passed on, for a device further down. */
export function passThrough(context: Context, code: number): void {
  const stream = streamOf(context);
  const { afterDle } = stream;
  stream.afterDle = code === DLE && !afterDle;
  if (stream.afterDle) return;
  if (afterDle && code === DC2) stream.passDepth++;
  if (afterDle && code === DC4 && --stream.passDepth === 0) {
    return context.ports.explain?.({ name: 'Terminate Pass-through' });
  }
  const prefix = afterDle && code !== DLE ? '\x10' : '';
  toPrinter(context, prefix + String.fromCharCode(code));
}

/** Every code is shown, but it takes two DLEs to show one. */
export function showTransparently(context: Context, code: number): void {
  const stream = streamOf(context);
  const { afterDle } = stream;
  stream.afterDle = code === DLE && !afterDle;
  if (stream.afterDle) return;
  if (afterDle && code === ETX) {
    setTransparent(context, false);
    if (isFromHost(context)) context.ports.explain?.({ name: 'Exit Transparent Mode' });
    return;
  }
  const literal = code === NUL ? NUL : LITERAL | codeOf(code);
  const character = isGraphic(code) ? decodeGraphic(spacesOf(context), code) : literal;
  reportFault(context, writeCharacter(context, character));
}
