// Turns a host's text into bytes, and a terminal's bytes into blocks of text.
import * as v from 'valibot';
import { textUpTo } from '../host.ts';

/** The code on the line, and where each direction has got to in it. */
export interface LineCode {
  name: 'ascii' | 'correspondence';
  /** The shift of each direction, in correspondence code. */
  sendsUpper: boolean;
  readsUpper: boolean;
  inBlock: boolean;
  afterPrefix: boolean;
  /** The text of the block that is arriving. */
  block: string;
}

const MAX_BLOCK = 2000;

export const LINE_CODE_SCHEMA: v.GenericSchema<LineCode> = v.object({
  name: v.picklist(['ascii', 'correspondence']),
  sendsUpper: v.boolean(),
  readsUpper: v.boolean(),
  inBlock: v.boolean(),
  afterPrefix: v.boolean(),
  block: textUpTo(MAX_BLOCK),
});

export const newLineCode = (name: LineCode['name']): LineCode => ({
  name,
  sendsUpper: false,
  readsUpper: false,
  inBlock: false,
  afterPrefix: false,
  block: '',
});

// In the hosts' text, these stand for the line controls of correspondence code.
export const STX = '\x02';
export const EOT = '\x04';
export const BYPASS = '\x0e';
export const RESTORE = '\x0f';
export const HALF_UP = '\x11';
export const HALF_DOWN = '\x12';

const CIRCLE_D = 0x0b;
const SHIFT_UP = '\x0e';
const SHIFT_DOWN = '\x3e';
const PREFIX = '\x1f';

/** The U.S. correspondence code as a host's table has it, 16 codes to a string. `~` is unused. */
const LOWER_CASE = [
  ` 123576840z9${HALF_UP}${HALF_DOWN}~${EOT}`,
  `txnuedkclh~b${BYPASS}\n~~`,
  `½m.v'riaos-w${RESTORE}\n\b~`,
  'jg=fp;q,/y~- \t~~',
].join('');
const UPPER_CASE = [
  ` !@#%&¢*$)Z(~~~${EOT}`,
  'TXNUEDKCLH~B~\n~~',
  '¼M.V"RIAOS~W~\n\b~',
  'JG+FP:Q,?Y~_\f\t~~',
].join('');

function encodeCorrespondence(code: LineCode, character: string): string {
  if (character === STX) {
    code.sendsUpper = false;
    return String.fromCharCode(CIRCLE_D);
  }
  const find = (table: string): number =>
    character === ' ' ? 0 : character === '~' ? -1 : table.lastIndexOf(character);
  const [lower, upper] = [find(LOWER_CASE), find(UPPER_CASE)];
  if (lower < 0 && upper < 0) return encodeCorrespondence(code, '_');
  const needsUpper = lower < 0 || (code.sendsUpper && upper >= 0 && character !== '\n');
  const shift = needsUpper === code.sendsUpper ? '' : needsUpper ? SHIFT_UP : SHIFT_DOWN;
  code.sendsUpper = needsUpper;
  return shift + String.fromCharCode(needsUpper ? upper : lower);
}

function decodeCorrespondence(code: LineCode, byte: string): string {
  const sixBits = byte.charCodeAt(0) & 0x3f;
  if (sixBits === CIRCLE_D && !code.inBlock) {
    code.inBlock = true;
    code.readsUpper = false;
    return STX;
  }
  if (byte === SHIFT_UP || byte === SHIFT_DOWN) code.readsUpper = byte === SHIFT_UP;
  const character = (code.readsUpper ? UPPER_CASE : LOWER_CASE)[sixBits];
  if (character === EOT) code.inBlock = false;
  if (byte === PREFIX) code.afterPrefix = true;
  if (character === '~') return '';
  const isUnknown = code.afterPrefix && character !== EOT;
  code.afterPrefix = false;
  return isUnknown ? '_' : character;
}

export function encode(code: LineCode, text: string): string {
  if (code.name === 'ascii') return text.replace(/[^ -~\b\t\n\f]/g, '').replaceAll('\n', '\r\n');
  return Array.from(text, (character) => encodeCorrespondence(code, character)).join('');
}

/** An ASCII line has no turns. A line end stands for one, so that a host need not care. */
function decode(code: LineCode, byte: string): string {
  if (code.name === 'correspondence') return decodeCorrespondence(code, byte);
  return byte === '\r' ? `\n${EOT}` : byte.replace(/[^ -~\b\t]/, '');
}

/** Takes one byte from the terminal. If it ends a block, returns the block's text. */
export function collectBlock(code: LineCode, byte: string): string | undefined {
  let finished: string | undefined;
  for (const character of decode(code, byte)) {
    if (character === EOT) finished = code.block;
    if (character === EOT || character === STX) code.block = '';
    else if (character === '\b') code.block = code.block.slice(0, -1);
    else if (code.block.length < MAX_BLOCK) code.block += character;
  }
  return finished;
}
