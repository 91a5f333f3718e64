import { RPT } from '../codes/codes.ts';
import { CORRESPONDENCE, RECEIVED_CONTROLS, type LineControl } from '../codes/commands.ts';
import { graphicsOf } from '../codes/graphics.ts';
import type { Context } from '../context.ts';
import { RECEIVED } from '../history/history.ts';
import { record } from '../history/record.ts';
import { receiveEot, receiveStx } from './turns.ts';

const LINE_CONTROLS: Readonly<Record<LineControl, (context: Context) => void>> = {
  stx: receiveStx,
  eot: receiveEot,
  upper: ({ state }) => (state.discipline.receiveShift = 'upper'),
  lower: ({ state }) => (state.discipline.receiveShift = 'lower'),
  prefix: ({ state }) => (state.discipline.prefix = 'PRE'),
  idle: () => undefined,
  bypass: ({ state }) => (state.discipline.bypass = true),
  restore: ({ state }) => (state.discipline.bypass = false),
};

/** These may stand between a prefix and its graphic. */
const KEEP_PREFIX: readonly string[] = ['upper', 'lower', 'idle'];

/** One six-bit code in 2741 or CMC mode (figs. 26 to 28). */
export function receiveCorrespondence(context: Context, code: number): void {
  const { discipline, settings } = context.state;
  if (discipline.prefix === 'PRE j') endPrefix(context, code === CORRESPONDENCE.EOT.code);
  // STX shares its code with the 9 key, and is told from it only by standing outside a block.
  const isStx = code === CORRESPONDENCE.STX.code && !discipline.inBlock;
  const shift = isStx ? 'lower' : discipline.receiveShift;
  const control = RECEIVED_CONTROLS[shift][code];
  if (!isStx && graphicsOf(settings.keyboardId).fromCorrespondence[shift][code]) {
    return receiveGraphic(context, code);
  }
  if (!control) return;

  const isRepeat = control === CORRESPONDENCE.RPT && settings.sendAllCodes && !discipline.bypass;
  const meaning = isRepeat ? RPT : settings.protocol === 'cmc' ? control.cmc : control.as2741;
  if (!KEEP_PREFIX.includes(meaning)) discipline.prefix = 'none';
  context.ports.explain?.({ name: control.name });
  if (meaning.length === 1) record(context, meaning, RECEIVED);
  else LINE_CONTROLS[meaning as LineControl](context);
}

function receiveGraphic(context: Context, code: number): void {
  const { discipline, settings } = context.state;
  const { fromCorrespondence, fromPrefixed } = graphicsOf(settings.keyboardId);
  const isPrefixed = discipline.prefix === 'PRE';
  const graphic = String.fromCharCode(
    (isPrefixed && fromPrefixed[discipline.receiveShift][code]) ||
      fromCorrespondence[discipline.receiveShift][code],
  );
  const asksForId = isPrefixed && graphic === 'j' && settings.protocol === '2741';
  discipline.prefix = asksForId ? 'PRE j' : 'none';
  context.ports.explain?.({ name: 'Text', detail: graphic });
  if (!asksForId) record(context, graphic, RECEIVED);
}

/** PRE j asks for the terminal ID if EOT follows, and is otherwise text. */
export function endPrefix(context: Context, isAtEot = false): void {
  const { discipline } = context.state;
  if (discipline.prefix === 'PRE j') {
    if (isAtEot) discipline.nextTurn = 'terminal-id';
    else record(context, 'j', RECEIVED);
  }
  discipline.prefix = 'none';
}
