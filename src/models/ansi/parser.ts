// Splits received characters into text, controls and sequences, and gives none of them a meaning.
// It follows DEC's state machine, but has no 8-bit controls.
import { CAN, DEL, ESC, SPACE, SUB } from '../../core/ascii.ts';
import type { Explanation } from '../../core/model.ts';
import { ERROR_CHARACTER } from './character-sets.ts';
import type { Command, CommandSet, Parameters } from './command-set.ts';
import type { AnsiContext } from './context.ts';
import {
  ESCAPE,
  GROUND,
  MAX_NUMBER,
  MAX_PARAMETERS,
  MAX_STRING,
  SEQUENCE,
  STRING,
  STRING_END,
  VT52_ADDRESS,
  type ParserState,
} from './parser-state.ts';
import { writeCharacter } from './writing.ts';

/** As `marker`: the sequence is malformed, or has more intermediates than any that we know. */
const UNKNOWN = 1;

const ZERO = 0x30;
const NINE = 0x39;
const SEMICOLON = 0x3b;
const FIRST_FINAL = 0x40;
const LETTER_Y = 0x59;
const BRACKET = 0x5b;
const BACKSLASH = 0x5c;

/** Returns how many characters it used: all of them, unless a command interrupts. */
export function parse<C extends AnsiContext>(
  context: C,
  set: CommandSet<C>,
  characters: Uint8Array,
): number {
  const { parser } = context.state;
  parser.interrupted = false;
  let at = 0;
  while (at < characters.length && !parser.interrupted) {
    const code = characters[at];
    if (code === ESC && startsSequence(parser, set, characters, at)) {
      startEscape(parser, SEQUENCE);
      at = sequence(context, set, characters, at + 2);
    } else if (code < SPACE || code === DEL) control(context, set, characters[at++]);
    else if (parser.phase === GROUND) at = set.write(context, characters, at);
    else if (parser.phase === SEQUENCE) at = sequence(context, set, characters, at);
    else if (parser.phase === ESCAPE) escape(context, set, characters[at++]);
    else if (parser.phase === VT52_ADDRESS) vt52Address(context, set, characters[at++]);
    else controlString(context, set, characters[at++]);
  }
  return at;
}

/** A short cut for the commonest case: ESC with its bracket right behind it. */
function startsSequence<C>(
  parser: ParserState,
  set: CommandSet<C>,
  characters: Uint8Array,
  at: number,
): boolean {
  const isBracketNext = at + 1 < characters.length && characters[at + 1] === BRACKET;
  return isBracketNext && parser.phase === GROUND && !set.isVt52;
}

function control<C extends AnsiContext>(context: C, set: CommandSet<C>, code: number): void {
  const { parser } = context.state;
  const cancels = code === CAN || code === SUB;
  if (parser.phase === STRING && !cancels) {
    if (code === ESC) parser.phase = STRING_END;
    return;
  }
  if (code === ESC) return startEscape(parser);
  if (cancels && parser.phase !== GROUND) {
    parser.phase = GROUND;
    writeCharacter(context, ERROR_CHARACTER);
  }
  const command = set.controls[code];
  context.ports.explain?.({ name: command?.name });
  command?.run(context, parser);
}

function startEscape(parser: ParserState, phase = ESCAPE): void {
  parser.phase = phase;
  parser.marker = 0;
  for (let i = 0; i < parser.count; i++) parser.values[i] = 0;
  parser.count = 0;
}

function escape<C extends AnsiContext>(context: C, set: CommandSet<C>, code: number): void {
  const { parser } = context.state;
  if (set.isVt52) {
    if (code === LETTER_Y) parser.phase = VT52_ADDRESS;
    else finish(context, set.escapes[0]?.[code]);
  } else if (code < ZERO) parser.marker = parser.marker === 0 ? code : UNKNOWN;
  else if (code === BRACKET && parser.marker === 0) parser.phase = SEQUENCE;
  else if (parser.marker === 0 && set.strings[code]) startString(parser, code);
  else finish(context, set.escapes[parser.marker]?.[code]);
}

function startString(parser: ParserState, opener: number): void {
  parser.phase = STRING;
  parser.marker = opener;
  parser.text = '';
}

/** Any escape sequence but the terminator abandons the string, and is obeyed. */
function controlString<C extends AnsiContext>(context: C, set: CommandSet<C>, code: number): void {
  const { parser } = context.state;
  if (parser.phase === STRING) {
    if (parser.text.length < MAX_STRING) parser.text += String.fromCharCode(code);
  } else if (code === BACKSLASH) {
    finish(context, set.strings[parser.marker]);
  } else {
    startEscape(parser);
    escape(context, set, code);
  }
}

function sequence<C extends AnsiContext>(
  context: C,
  set: CommandSet<C>,
  chars: Uint8Array,
  at: number,
): number {
  const { parser } = context.state;
  const { values } = parser;
  let { count } = parser;
  let code = 0;
  for (; at < chars.length; at++) {
    code = chars[at];
    if (code >= ZERO && code <= NINE) {
      count ||= 1;
      values[count - 1] = Math.min(values[count - 1] * 10 + code - ZERO, MAX_NUMBER);
    } else if (code === SEMICOLON) {
      count = Math.min((count || 1) + 1, MAX_PARAMETERS + 1);
    } else if (code < SPACE || code >= FIRST_FINAL) {
      break;
    } else {
      const isPrivateMarker = code > SEMICOLON && count === 0 && parser.marker === 0;
      parser.marker = isPrivateMarker ? code : UNKNOWN;
    }
  }
  parser.count = count;
  if (code < FIRST_FINAL || code === DEL) return at;
  values[MAX_PARAMETERS] = 0;
  parser.count = Math.min(count, MAX_PARAMETERS);
  finish(context, set.sequences[parser.marker]?.[code]);
  return at + 1;
}

function vt52Address<C extends AnsiContext>(context: C, set: CommandSet<C>, code: number): void {
  const { parser } = context.state;
  parser.values[parser.count++] = code - SPACE + 1;
  if (parser.count === 2) finish(context, set.escapes[0]?.[LETTER_Y]);
}

function finish<C extends AnsiContext>(context: C, command: Command<C> | undefined): void {
  const { parser } = context.state;
  parser.phase = GROUND;
  context.ports.explain?.(explanationOf(command, parser));
  command?.run(context, parser);
}

function explanationOf<C>(command: Command<C> | undefined, parameters: Parameters): Explanation {
  const { values, count } = parameters;
  return {
    name: command?.knows?.(parameters) === false ? undefined : command?.name,
    detail: command?.describe?.(parameters) ?? values.subarray(0, count).join(', '),
  };
}
