// Set Control and Read Control: which bits of which parameter stand for which option.
import type { Value } from '../../../core/settings.ts';
import { TURNAROUNDS } from '../../ibm/turnaround.ts';
import { pageOf, type Context, type Fault } from '../context.ts';
import { sendBlock } from '../line/sending.ts';
import { dropDtr, powerOnReset } from '../reset.ts';
import { useSettings } from '../setting-changes.ts';
import {
  checkPorts,
  PRINTER_MONITORS,
  SPEEDS,
  wrapsLines,
  type OptionName,
  type Options,
} from '../settings.ts';
import { formatList } from './parameters.ts';

/** Two options are not settings: they last only until the next reset. */
interface Controlled extends Options {
  programColor: boolean;
  pageScroll: Options['scroll'];
}

/** An option, its lowest bit as the manual numbers them, and its values in the order of their codes. */
type Bits = readonly [
  name: keyof Controlled,
  lowestBit: number,
  values: readonly (Value | undefined)[],
];

const FLAG = [false, true];
const SCROLLS = ['off', 'jump', 'smooth'];
const PARITIES = ['none', 'space', 'mark', 'odd', 'even'];

/** For each of the seven commands, its parameters. */
// prettier-ignore
const CONTROLS: readonly (readonly (readonly Bits[])[])[] = [
  [
    [['emulation', 3, ['ibm3164', 'ibm3101', undefined]], ['mode', 1, ['echo', 'char', 'block']]],
  ],
  [
    [['enterKey', 4, ['send', 'return']], ['programColor', 3, FLAG], ['crtSaver', 1, [0, 5, 10, 15]]],
    [['disableFieldAttribute', 4, FLAG], ['disableTransparent', 3, FLAG], ['newLineKey', 2, ['crlf', 'cr']], ['lrc', 1, FLAG]],
  ],
  [
    [['pageScroll', 4, SCROLLS], ['lineWrap', 3, FLAG], ['autoLineFeed', 2, FLAG], ['lineFeedIsNewLine', 1, FLAG]],
    [['scroll', 4, SCROLLS], ['insertKey', 3, ['mode', 'space']], ['tabKey', 2, ['field', 'column']], ['returnKey', 1, ['field', 'new-line']]],
  ],
  [
    [['sendKey', 4, ['page', 'line']], ['nullSuppress', 3, FLAG], ['lockAndKeepMdt', 2, FLAG], ['sendFormat', 1, ['text', 'aid']]],
  ],
  [
    [['stopBits', 5, [1, 2]], ['speed', 1, SPEEDS]],
    [['interface', 5, ['rs422a', 'rs232c']], ['wordLength', 4, [7, 8]], ['parity', 1, PARITIES]],
    [['responseDelay', 5, [0, 100]], ['lineControl', 1, ['crts', 'prts', 'iprts']]],
    [['outboundPacing', 5, FLAG], ['inboundPacing', 4, FLAG], ['breakSignal', 3, [170, 500]], ['turnaround', 1, TURNAROUNDS]],
  ],
  [
    [['auxStopBits', 5, [1, 2]], ['auxSpeed', 1, SPEEDS]],
    [['auxWordLength', 4, [7, 8]], ['auxParity', 1, PARITIES]],
    [['auxOutboundPacing', 2, FLAG], ['auxInboundPacing', 1, FLAG]],
    [['auxInput', 3, ['ignore', 'passthrough']], ['trace', 1, [undefined, 'receive', 'send', 'all']]],
  ],
  [
    [['printKey', 3, ['page', 'screen', 'viewport']], ['timeFill', 1, [0, 1, 2, 3]]],
    [['lineEnd', 5, ['crlf', 'cr']], ['printNullSuppress', 4, FLAG], ['printEol', 3, FLAG]],
    [['printerMonitor', 1, PRINTER_MONITORS]],
  ],
];

export const CONTROL_NUMBERS = CONTROLS.map((_, index) => index + 1);
export const parameterCountOf = (control: number): number => CONTROLS[control - 1].length;
export const intermediateOf = (control: number): number => 0x1f + control;

/** The options that a list sets, which may be cut short. Undefined if one has a reserved code. */
export function decodeControl(
  control: number,
  values: readonly number[],
): Partial<Controlled> | undefined {
  const entries = values.flatMap((value, index) =>
    CONTROLS[control - 1][index].map(([name, lowestBit, choices]) => {
      const mask = 2 ** Math.ceil(Math.log2(choices.length)) - 1;
      return [name, choices[(value >> (lowestBit - 1)) & mask]] as const;
    }),
  );
  return entries.every(([, value]) => value !== undefined)
    ? Object.fromEntries(entries)
    : undefined;
}

export function setControl(context: Context, control: number, values: readonly number[]): Fault {
  const { state } = context;
  const { settings: before } = state;
  const page = pageOf(context);
  const options = decodeControl(control, values);
  if (!options) return 'invalid';
  const { programColor = state.programColor, pageScroll = page.scroll, ...changes } = options;
  // Some hosts set the colour mode on every page, so a command that changes no setting is cheap.
  const isNew = Object.entries(changes).some(
    ([name, value]) => before[name as OptionName] !== value,
  );
  const after = isNew ? { ...before, ...changes } : before;
  if (checkPorts(after)) return 'invalid';
  state.programColor = programColor;
  page.scroll = pageScroll;
  context.ports.store(changes);
  if (isNew) useSettings(context, after);
  context.stopsReceiving ||= isNew;
  if (after.mode !== before.mode || after.emulation !== before.emulation) powerOnReset(context);
  const changesFrame = after.wordLength !== before.wordLength || after.parity !== before.parity;
  if (control === 6 || changesFrame) dropDtr(context);
  return undefined;
}

export function readControl(context: Context, control: number): void {
  const { state } = context;
  const { settings } = state;
  const page = pageOf(context);
  const options = {
    ...settings,
    lineWrap: wrapsLines(settings),
    programColor: state.programColor,
    pageScroll: page.scroll,
  };
  const values = CONTROLS[control - 1].map((parameter) =>
    parameter.reduce(
      (value, [name, lowestBit, choices]) =>
        value | (choices.indexOf(options[name]) << (lowestBit - 1)),
      0,
    ),
  );
  const header = `\x1b${String.fromCharCode(intermediateOf(control))}7`;
  sendBlock(context, header + formatList(values), `Read Control ${control} response`);
}
