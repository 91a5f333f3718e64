import { CR, LF } from '../../../core/ascii.ts';
import { characterTime } from '../../../core/line/framing.ts';
import { CORRESPONDENCE } from '../codes/commands.ts';
import type { Context } from '../context.ts';
import type { Analysis, State } from '../state.ts';
import { disconnect, enableDataLink } from './data-link.ts';
import { isOnLine, isSixBit, lineSettingsOf } from './line-mode.ts';
import { sendCodes } from './output.ts';

// The link analysis utilities of chapter 7.

const PATTERN = 0x55;
const SYN = 0x16;
/** A longer block is returned in parts. */
const MAX_BLOCK = 2048;
const CODES_SHOWN = 600;
/** A link holds a break for a stated time, so TD stays on by breaks that overlap. */
const HELD_BREAK_MS = 10_000;

/** Alternate ones and zeros, as many as a character has. */
const patternOf = (state: State): number => (isSixBit(state) ? PATTERN & 0x3f : PATTERN);

const NOTHING_COUNTED = { characters: 0, errors: 0, block: undefined, latest: '' };

export function startAnalysis(context: Context): void {
  const signals = { td: false, snbu: false, halfSpeed: false };
  context.state.analysis = { ...NOTHING_COUNTED, signals, storesDescription: false };
  enableDataLink(context);
}

export function endAnalysis(context: Context): void {
  disconnect(context);
  context.state.analysis = undefined;
}

/** Starts a utility, or with none stops the one that runs. */
export function runUtility(context: Context, utility?: Analysis['utility']): void {
  const { state, ports } = context;
  if (!state.analysis) return;
  Object.assign(state.analysis, NOTHING_COUNTED, { utility });
  if (utility) enableDataLink(context);
  if (utility === 'send') sendPattern(context);
  else ports.timers.stop('test-pattern');
}

/** The pattern has no end, so it goes at the line's speed under either timing. */
export function sendPattern(context: Context): void {
  const { state, ports } = context;
  const { frame, paced } = lineSettingsOf(state);
  if (isOnLine(state) && ports.line.pendingOutput === 0) {
    sendCodes(context, String.fromCharCode(patternOf(state)), 'Test pattern');
  }
  // A paced line must be seen to empty between characters, or a script's step would never end.
  const time = characterTime(frame, frame.sendSpeed);
  ports.timers.start('test-pattern', paced ? time + 1 : time);
}

/** TD on is a continuous space. A break during another replaces it, so a short one ends it. */
export function setTransmitData(context: Context, { signals }: Analysis, on: boolean): void {
  if (signals.td === on) return;
  signals.td = on;
  if (on) return holdBreak(context);
  context.ports.timers.stop('held-break');
  context.ports.line.sendBreak(1);
}

export function holdBreak({ ports }: Context): void {
  ports.line.sendBreak(HELD_BREAK_MS);
  // A script's step lasts as long as its break, so there the break cannot be renewed.
  if (ports.watched) ports.timers.start('held-break', HELD_BREAK_MS / 2);
}

export function analyseCode(context: Context, analysis: Analysis, code: number): void {
  const { state } = context;
  const character = String.fromCharCode(code);
  if (!analysis.utility) return;
  analysis.characters++;
  if (analysis.utility === 'return') return returnData(context, analysis, code);
  const isSyn = analysis.utility === 'receive' && code === SYN && !isSixBit(state);
  if (code !== patternOf(state) && !isSyn) analysis.errors++;
  if (analysis.utility === 'receive') sendCodes(context, character, 'Test pattern, wrapped');
}

function returnData(context: Context, analysis: Analysis, code: number): void {
  const character = String.fromCharCode(code);
  const previous = analysis.latest.charCodeAt(analysis.latest.length - 1);
  analysis.latest = (analysis.latest + character).slice(-CODES_SHOWN);
  if (isSixBit(context.state) && analysis.block === undefined && code !== CORRESPONDENCE.STX.code)
    return;
  analysis.block = (analysis.block ?? '') + character;
  const endsBlock = isSixBit(context.state)
    ? code === CORRESPONDENCE.EOT.code
    : code === LF && previous === CR;
  if (!endsBlock && analysis.block.length < MAX_BLOCK) return;
  sendCodes(context, analysis.block, 'Returned block');
  analysis.block = endsBlock ? undefined : '';
}
