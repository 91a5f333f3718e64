import { CONTROLS, DEL, SW } from '../codes/codes.ts';
import { CORRESPONDENCE, TRANSMITTED_CONTROLS, type Acronym } from '../codes/commands.ts';
import { graphicsOf, UNDERSCORE, type CodePoint, type Shift } from '../codes/graphics.ts';
import { lineModeOf } from '../line/line-mode.ts';
import type { State } from '../state.ts';

/** A code of text, ready for a 2741 or CMC line. */
export interface Encoded {
  codes: string;
  /** The control that it went out as, if it is one. */
  control?: Acronym;
  /** What the history shows for it. */
  shown: string;
}

/** What an ASCII wire carries for each correspondence control. It drops the others. */
const ASCII_CONTROLS: Readonly<Partial<Record<Acronym, string>>> = {
  SP: ' ',
  RSP: ' ',
  HYP: '-',
  HT: '\t',
  IT: '\t',
  BS: '\b',
  NBS: '\b',
  CRE: '\r',
  RCR: '\r',
  IRT: '\r',
  INX: '\n',
  PE: '\f',
};

/** Undefined for a control that this mode does not send. The send shift moves as the codes need. */
export function encode(state: State, code: string): Encoded | undefined {
  const { protocol, sendAllCodes } = state.settings;
  const column = protocol === 'cmc' || (sendAllCodes && code !== SW) ? 'cmc' : '2741';
  const control = TRANSMITTED_CONTROLS.get(code)?.[column];
  if (control === '-') return { ...encodeGraphic(state, '-'), shown: code };
  if (control) return { codes: encodeControl(state, control), control, shown: code };
  return CONTROLS.has(code) ? undefined : encodeGraphic(state, code);
}

export function encodeControl(state: State, control: Acronym): string {
  if (lineModeOf(state) === 'ascii') return ASCII_CONTROLS[control] ?? '';
  return encodePoint(state, CORRESPONDENCE[control]);
}

function encodeGraphic(state: State, graphic: string): Encoded {
  const { toCorrespondence, toSevenBit } = graphicsOf(state.settings.keyboardId);
  if (lineModeOf(state) === 'ascii') {
    const codes = graphic < DEL ? graphic : (toSevenBit.get(graphic) ?? '_');
    return { codes, shown: codes };
  }
  const point = toCorrespondence.get(graphic);
  return { codes: encodePoint(state, point ?? UNDERSCORE), shown: point ? graphic : '_' };
}

function encodePoint(state: State, { code, shift, prefixed }: CodePoint): string {
  const prefix = prefixed ? encodePoint(state, CORRESPONDENCE.PRE) : '';
  return prefix + shiftTo(state, shift) + String.fromCharCode(code);
}

function shiftTo({ discipline }: State, shift: Shift | undefined): string {
  if (!shift || shift === discipline.sendShift) return '';
  discipline.sendShift = shift;
  return String.fromCharCode(CORRESPONDENCE[shift === 'upper' ? 'UC' : 'LC'].code);
}
