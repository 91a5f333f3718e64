import { keyNamed } from '../../../core/key-names.ts';
import {
  keyRow,
  letterCaps,
  type Cap,
  type Key,
  type Keyboard,
  type Layer,
  type Stroke,
} from '../../../core/keyboard.ts';
import { memoize } from '../../../core/memoize.ts';
import * as c from '../codes/codes.ts';
import { pairsOf } from '../codes/graphics.ts';
import type { KeyboardId } from '../codes/keyboard-ids.ts';
import type { Move } from '../history/cursor.ts';
import type { Protocol, Settings } from '../settings.ts';

export type KeyFunction =
  | Move
  | 'attention'
  | 'cancel'
  | 'change-format'
  | 'comm-start'
  | 'disconnect'
  | 'document-send'
  | 'end'
  | 'enter'
  | 'get'
  | 'history-store'
  | 'keyboard-change'
  | 'lock'
  | 'message'
  | 'print'
  | 'reply'
  | 'request'
  | 'screen-format'
  | 'trace';

/** What a stroke means: one code of text, or a function. */
export type KeyMeaning = KeyFunction | (string & {});

export const isCode = (meaning: KeyMeaning): boolean => meaning.length === 1;

interface WithMeanings {
  means?: Partial<Record<Layer, KeyMeaning>>;
}

type CapWithMeanings = Cap & WithMeanings;

/** Fig. 4 departs from ASCII's order on these two letters. */
const CONTROL_CODES: Readonly<Record<string, string>> = { j: '\x1e', m: '\x1c' };

/** What CODE does on a letter: its front legend, the code, and its other names. */
const CODED_LETTERS: Readonly<Partial<Record<string, [string, string, string]>>> = {
  y: ['½↑', c.SPS, 'half-index-up superscript'],
  h: ['½↓', c.SBS, 'half-index-down subscript'],
  u: ['BEGIN UND', c.BEGIN_UNDERSCORE, 'begin-und begin-underscore'],
  j: ['END UND', c.END_UNDERSCORE, 'end-und end-underscore'],
  i: ['WORD UND', c.WUS, 'word-und word-underscore'],
  c: ['CTR', c.CENTER, 'ctr center'],
  r: ['', c.RPT, 'repeat'],
  s: ['', c.SW, 'switch'],
};

/** Names set apart by spaces, for each layer. */
function aliases(names: Partial<Record<Layer, string>>): Record<string, Layer> {
  const pairs = Object.entries(names).flatMap(([layer, list]) =>
    list.split(' ').map((name) => [name, layer]),
  );
  return Object.fromEntries(pairs);
}

function coded(
  cap: CapWithMeanings,
  [front, code, names]: [string, string, string],
): CapWithMeanings {
  return {
    ...cap,
    ...(front && { frontLegend: front }),
    means: { ...cap.means, alt: code },
    aliases: aliases({ alt: names }),
    help: `With CODE: ${c.CONTROLS.get(code)?.name}.`,
  };
}

function letters(names: string): CapWithMeanings[] {
  return letterCaps(names).map((cap) => {
    const gives = { ...cap.gives, ctrl: CONTROL_CODES[cap.name] ?? cap.gives?.ctrl };
    const letter = { ...cap, gives, means: gives };
    const front = CODED_LETTERS[cap.name];
    return front ? coded(letter, front) : letter;
  });
}

/** A key with an engraved function. With no CODE key on a hardware keyboard, Shift serves too. */
function functionKey(
  name: string,
  legend: string,
  [plain, alt]: [KeyMeaning, KeyMeaning?],
  rest: Partial<CapWithMeanings>,
): CapWithMeanings {
  const means = { plain, shift: alt ?? plain, alt, ...rest.means };
  return { name, legend, tone: 'function', ...rest, means };
}

const unused = (name: string, binding: string, legend = ''): CapWithMeanings => ({
  name,
  legend,
  hardware: [binding],
  tone: 'function',
  help: 'Has no function in asynchronous communication.',
});

const modifier = (name: string, legend: string, rest: Partial<Cap>): CapWithMeanings => ({
  name,
  legend,
  tone: 'function',
  ...rest,
});

// prettier-ignore
function mainBlock(protocol: Protocol, id: KeyboardId): Key[] {
  /** The TTY template names the control codes that nobody would guess. */
  const withControl = (name: string): string | undefined => (protocol === 'tty' ? name : undefined);
  const pairs = pairsOf(id);
  const pair = (plain: string, shift: string, ctrl?: string): CapWithMeanings => {
    const gives = { plain, shift, ctrl };
    return { name: plain, legend: plain, shiftLegend: shift, gives, means: gives };
  };
  /** The key that sends a correspondence code. A keyboard of 88 characters lacks four. */
  const at = (position: string, ctrl?: string): CapWithMeanings => {
    const [plain, shift] = pairs.get(position) ?? '';
    if (plain) return pair(plain, shift, ctrl);
    const help = `Keyboard ${id} has no graphic here.`;
    return { name: `blank-${position.slice(0, 2)}`, legend: '', help, gives: { ctrl }, means: { ctrl } };
  };
  const row = (positions: string): CapWithMeanings[] => positions.split(' ').map((position) => at(position));
  const shift = (width: number): CapWithMeanings => modifier('shift', 'SHIFT', { modifier: 'shift', width, help: 'Gives the upper character of a key, and frees LOCK.' });
  const text = (name: string, legend: string, means: Partial<Record<Layer, string>>, rest: Partial<Cap>): CapWithMeanings =>
    ({ name, legend, tone: 'function', means: { shift: means.plain, ...means }, ...rest });
  return [
    ...keyRow('main', 2.5, 1, [
      { ...at('07*', '\x1b'), plateLegend: withControl('CNTL: ESC'), aliases: aliases({ ctrl: 'esc escape' }), help: 'With Control: ESC.' },
      ...row('01 02 03 08 04 06 05 07'),
      coded(at('0B'), ['STOP', c.STP, 'stop']),
      at('09'),
      { ...coded(pair('-', '_'), ['', c.SYLLABLE_HYPHEN, '']), aliases: aliases({ plain: 'hyphen required-hyphen', alt: 'syllable-hyphen' }) },
      at('32'),
      text('backspace', 'BKSP', { plain: c.BS, alt: c.BS, ctrl: c.DEL }, { width: 1.75, frontLegend: 'REQD', plateLegend: withControl('CNTL: DEL'), gives: { plain: '\b', ctrl: c.DEL }, aliases: aliases({ plain: 'bksp back-space', alt: 'reqd-bksp reqd-backspace required-backspace' }), hardware: ['Backspace'], help: 'Backspace. With Control: DEL.' }),
      0.125,
      text('index', 'INDEX', { plain: c.INX, alt: c.IRT, ctrl: c.INX }, { width: 0.875, plateLegend: withControl('LF'), gives: { plain: '\n', ctrl: '\n' }, aliases: aliases({ plain: 'inx line-feed lf', alt: 'index-return' }), hardware: ['Alt+KeyN'], help: 'Moves down a line: LF in TTY mode. With CODE: Index Return.' }),
    ]),
    ...keyRow('main', 2.5, 2, [
      text('tab', 'TAB', { plain: c.HT, alt: c.IT }, { width: 1.5, frontLegend: 'REQD', gives: { plain: '\t' }, aliases: aliases({ alt: 'reqd-tab required-tab indent-tab' }), hardware: ['Tab'], help: 'Tab. With CODE: Required Tab.' }),
      ...letters('qwertyuiop'), at('20', '\x1f'), at('05*', '\x1d'),
      text('return', 'RETURN', { plain: c.NL, alt: c.RNL, ctrl: c.CR }, { width: 1.25, leg: { x: 16.25, y: 2, width: 1, height: 2 }, gives: { plain: '\r', ctrl: '\r' }, aliases: aliases({ plain: 'ret carrier-return', alt: 'reqd-return required-return required-carrier-return' }), hardware: ['Enter'], help: 'Ends the line. With CODE: Required Carrier Return. With Control: CR alone.' }),
    ]),
    ...keyRow('main', 2.5, 3, [
      text('lock', 'LOCK', { plain: 'lock' }, { width: 1.75, aliases: aliases({ plain: 'shift-lock caps-lock' }), hardware: ['Alt+KeyL'], help: 'Holds every key shifted until SHIFT is pressed.' }),
      ...letters('asdfghjkl'), ...row('35 24 04*'),
    ]),
    ...keyRow('main', 2.5, 4, [shift(1.25), at('06*'), ...letters('zxcvbnm'), ...row('37 22 38'), shift(2.5)]),
    ...keyRow('main', 5.5, 5, [
      modifier('code', 'CODE', { modifier: 'alt', width: 2, help: 'Gives the function on the front of a key.' }),
      text('space', '', { plain: ' ', alt: c.RSP, ctrl: '\0' }, { width: 5.5, tone: undefined, frontLegend: 'REQUIRED', gives: { plain: ' ', ctrl: '\0' }, aliases: aliases({ alt: 'required required-space reqd-space' }), help: 'Space. With CODE: Required Space. With Control: NUL.' }),
      functionKey('enter', 'ENTER', ['enter'], { width: 1.25, hardware: ['NumpadEnter', 'Alt+KeyO'], help: 'Answers a prompt or leaves a menu, as RETURN also does there.' }),
    ]),
  ];
}

// prettier-ignore
const WORK_STATION_BLOCK = [
  ...keyRow('work station', 0, 0, [unused('blank-82', 'Alt+Digit1'), unused('blank-83', 'Alt+Digit2')]),
  ...keyRow('work station', 0, 1, [unused('blank-1', 'Alt+Digit3'), unused('blank-2', 'Alt+Digit4')]),
  ...keyRow('work station', 0, 2, [
    modifier('ctrl', '', { modifier: 'ctrl', template: 'CNTL', aliases: aliases({ plain: 'cntl control' }), help: 'Control: gives the ASCII control codes of the other keys.' }),
    functionKey('disc', '', ['disconnect'], { template: 'DISC', aliases: aliases({ plain: 'disconnect' }), hardware: ['F8', 'Alt+KeyX'], help: 'Drops DTR and hangs up.' }),
  ]),
  ...keyRow('work station', 0, 3, [
    functionKey('reqst', 'REQST', ['request', 'cancel'], { frontLegend: 'CANCL', aliases: aliases({ plain: 'request', alt: 'cancl cancel' }), hardware: ['F9', 'Alt+KeyQ'], help: 'Opens Request Tasks. With CODE: cancels a prompt or a menu.' }),
    functionKey('print', 'PRINT', ['print', 'keyboard-change'], { frontLegend: 'KYB CHG', aliases: aliases({ alt: 'kyb-chg keybrd-change keyboard-change' }), hardware: ['F10', 'Alt+KeyP'], help: 'Prints a document. With CODE: changes the keyboard ID.' }),
  ]),
  ...keyRow('work station', 0, 4, [
    functionKey('end', 'END', ['end', 'screen-format'], { frontLegend: 'SCR FMT', aliases: aliases({ alt: 'screen-format scr-fmt' }), hardware: ['End', 'Alt+KeyE'], help: 'After DISC, goes to Setup Selection. With CODE: Screen Format.' }),
    functionKey('msg', 'MSG', ['message', 'reply'], { frontLegend: 'REPLY', aliases: aliases({ plain: 'message', alt: 'reply' }), hardware: ['Alt+KeyM'], help: 'Shows the next waiting message. With CODE: clears the message line.' }),
  ]),
];

// prettier-ignore
function functionBlock(protocol: Protocol): Key[] {
  const isTty = protocol === 'tty';
  const getTemplate = { tty: 'HERE\nIS', cmc: 'RESET', 2741: undefined }[protocol];
  return [
    ...keyRow('function', 18.75, 0, [
      functionKey(isTty ? 'break' : 'attn', 'DEL', ['attention'], { template: isTty ? 'BREAK' : 'ATTN', aliases: aliases({ plain: 'attn attention break break-release del delete' }), hardware: ['F1', 'Delete', 'Alt+KeyA', 'Alt+KeyB'], help: isTty ? 'Sends a break, or unlocks the keyboard after one. Deletes in a document.' : 'Attention: aborts a line or interrupts the far end. Deletes in a document.' }),
      functionKey('doc-send', 'MOVE', ['document-send'], { frontLegend: 'COPY', template: 'DOC\nSEND', aliases: aliases({ plain: 'document-send move', alt: 'copy' }), hardware: ['F2', 'Alt+KeyD'], help: 'Starts, stops or resumes the sending of a document.' }),
      functionKey('history-store', 'LINE\nADJ', ['history-store'], { means: { ctrl: 'trace', shift: 'trace' }, template: 'HIST\nSTORE', aliases: aliases({ plain: 'hist-store line-adj', ctrl: 'trace' }), hardware: ['F3', 'Alt+KeyW'], help: 'Starts or stops storing the session as a document. With Control: ASYNC Trace.' }),
      functionKey('comm-start', 'SPELL', ['comm-start'], { template: 'COMM\nSTART', aliases: aliases({ plain: 'communications-start start spell' }), hardware: ['F4', 'Alt+KeyT'], help: 'Takes the line in STANDBY. After DISC, makes the link ready again.' }),
    ]),
    ...keyRow('function', 18.75, 1, [
      functionKey('chg-fmt', 'CHG\nFMT', ['change-format'], { frontLegend: 'INSTR', aliases: aliases({ plain: 'change-format', alt: 'instr' }), hardware: ['F6', 'Alt+KeyF'], help: 'Changes the margins and tabs for this session.' }),
      functionKey({ tty: 'here-is', cmc: 'reset', 2741: 'get' }[protocol], 'GET', ['get'], { template: getTemplate, aliases: aliases({ plain: 'here-is reset get' }), hardware: ['F7', 'Alt+KeyG'], help: 'TTY: sends the terminal ID. CMC: gives up the line. Local: opens a document.' }),
      functionKey('page-end', 'PAGE\nEND', [c.FF, c.RFF], { frontLegend: 'REQD', gives: { plain: '\f' }, aliases: aliases({ alt: 'reqd-page-end required-page-end requird-page-end' }), hardware: ['PageDown', 'Alt+KeyV'], help: 'Ends the page: a card eject, or FF in TTY mode.' }),
      unused('blank-73', 'Alt+Digit5'),
    ]),
    ...keyRow('function', 18.75, 3, [
      functionKey('up', '↑', ['up', 'boundary-up'], { frontLegend: '↖', aliases: aliases({ alt: 'boundary-up' }), hardware: ['ArrowUp'], help: 'Moves up through the history. With CODE: to its top.' }),
      functionKey('down', '↓', ['down', 'boundary-down'], { frontLegend: '↙', aliases: aliases({ alt: 'boundary-down' }), hardware: ['ArrowDown'], help: 'Moves down through the history. With CODE: to the entry point.' }),
      unused('find', 'Alt+KeyK', 'FIND'), unused('blank-77', 'Alt+Digit6'),
    ]),
    ...keyRow('function', 18.75, 4, [
      functionKey('left', '←', ['left', 'boundary-left'], { frontLegend: '⇤', aliases: aliases({ alt: 'boundary-left' }), hardware: ['ArrowLeft'], help: 'Moves back a code. With CODE: to the start of the line.' }),
      functionKey('right', '→', ['right', 'boundary-right'], { frontLegend: '⇥', aliases: aliases({ alt: 'boundary-right' }), hardware: ['ArrowRight'], help: 'Moves on a code. With CODE: to the end of the line.' }),
      unused('go-to', 'Alt+KeyZ', 'GO\nTO'), unused('blank-81', 'Alt+Digit7'),
    ]),
  ];
}

/** In local mode these are DEL and GET again, or do nothing, so the template leaves them bare. */
const LINE_FUNCTIONS = ['attention', 'comm-start', 'document-send', 'get'];

function inLocalMode(key: Key & WithMeanings): Key {
  return LINE_FUNCTIONS.includes(key.means?.plain ?? '') ? { ...key, template: undefined } : key;
}

function createKeyboard({ protocol, keyboardId, online }: Settings): Keyboard {
  const keys = [
    ...WORK_STATION_BLOCK,
    ...mainBlock(protocol, keyboardId),
    ...functionBlock(protocol),
  ];
  return { keys: online ? keys : keys.map(inLocalMode), frontModifier: 'alt' };
}

/** The keyboard with the graphics of the active ID, under the template of the protocol in use. */
export const keyboardFor = memoize(
  createKeyboard,
  ({ protocol, keyboardId, online }) => `${protocol} ${keyboardId} ${online}`,
);

/** Undefined for an invalid key. */
export function meaningOf(
  keyboard: Keyboard,
  stroke: Stroke,
  isLocked: boolean,
): KeyMeaning | undefined {
  const { means = {}, tone } = (keyNamed(keyboard, stroke.key) ?? {}) as Partial<Key> &
    WithMeanings;
  if (stroke.ctrl) return means.ctrl;
  if (stroke.alt) return means.alt;
  return stroke.shift || (isLocked && !tone) ? means.shift : means.plain;
}
