// A repair ticket form in edit mode. Only what is underlined is unprotected, so only that comes back.
import * as v from 'valibot';
import { integer, textUpTo } from '../host.ts';
import { spelledLines, spellOut } from '../spell-out.ts';
import { at, box, keyName, middle } from '../ansi/drawing.ts';
import type { Page, TourContext } from '../ansi/tour.ts';
import { atTabStops, BLINK, BOLD, framed, styled, UNDERLINE } from './drawing.ts';
import type { FormState, State } from './state.ts';

interface Field {
  label: string;
  row: number;
  col: number;
  width: number;
  check?(text: string): string | undefined;
}

const needed = (complaint: string) => (text: string) => (text === '' ? complaint : undefined);

// prettier-ignore
const FIELDS: readonly Field[] = [
  { label: 'Customer', row: 6, col: 22, width: 32, check: needed('Whose printer is it?') },
  { label: 'Telephone', row: 8, col: 22, width: 16 },
  { label: 'Sprint model', row: 10, col: 22, width: 2, check: (text) => (['5', '11'].includes(text) ? undefined : 'The model must be 5 or 11.') },
  { label: 'Serial number', row: 10, col: 48, width: 10 },
  { label: 'Fault', row: 12, col: 22, width: 48, check: needed('Say what is wrong with it.') },
  { label: '', row: 13, col: 22, width: 48 },
];

const TITLE = 'Printer repair desk';
const FIRST_TICKET = 103;
const MESSAGE_ROW = 17;

const RS = '\x1e';
const ETX = '\x03';
const PF4 = '\x1bOS';

/** More than the form's rows can send. What comes beyond it is dropped. */
const MAX_BLOCK = 1024;

const MARGINS = `\x1b[${FIELDS[0].row};${FIELDS[FIELDS.length - 1].row}r`;

/** All else is protected; the block is the region's fields, compressed, and ends with ETX. */
const EDIT_MODE = '\x1b[0;1;5;7;254}\x1b[1l\x1b[16h\x1b[2|\x1b[?11l\x1b[?10;13;14h';
export const INTERACTIVE_MODE = '\x1b[?10;13l\x1b[0}\x1b[1;6h\x1b[4l\x1b[r';

const drawField = ({ label, row, col, width }: Field): string =>
  `${at(row, col - 2 - label.length)}${label}  ${styled(' '.repeat(width), UNDERLINE)}`;

const FORM = [
  framed(TITLE, `${keyName('Enter')} sends the form     ${keyName('PF4')} goes back to the menu`),
  box(4, 5, 12, 72),
  ...FIELDS.map(drawField),
  middle(19, 'This is edit mode: nothing leaves the terminal until you press Enter.'),
  middle(20, 'Tab and Shift Tab change fields. The keys of the top row insert and erase.'),
  middle(21, 'If you have programmed PF4, Edit and then Return lead back to the menu.'),
  EDIT_MODE + MARGINS + at(FIELDS[0].row, FIELDS[0].col),
].join('');

const message = (text: string): string =>
  `${at(MESSAGE_ROW, 1)}\x1b[2K${middle(MESSAGE_ROW, `${styled('>>', BOLD, BLINK)} ${styled(text, BOLD)}`)}\x07`;

/** Each line has an RS for every protected field, with the unprotected ones between. */
const fieldsOf = (block: string): string[] =>
  block
    .split('\r')
    .flatMap((line) => line.split(RS).slice(1, -1))
    .map((text) => text.replace(/[^ -~]/g, ' ').trim());

function drawBlock(block: string): string {
  const rows = spelledLines(spellOut(block), 72);
  return rows
    .slice(0, 6)
    .map((text, index) => at(16 + index, 5) + text)
    .join('');
}

function receipt(ticket: number, texts: readonly string[], block: string): string {
  const [customer, telephone, model, serial, ...fault] = texts;
  const footer = `${keyName('Print')} prints it     ${keyName('N')} next ticket     ${keyName('Return')} menu`;
  return [
    INTERACTIVE_MODE + framed(TITLE, footer),
    box(4, 5, 9, 72),
    at(5, 9) + styled(`Ticket ${ticket} is open`, BOLD),
    at(7, 9) + [customer, telephone].filter(Boolean).join(', '),
    `${at(8, 9)}Sprint ${model}${serial && `, serial number ${serial}`}`,
    ...fault.map((text, index) => at(10 + index, 9) + text),
    at(14, 5) + styled('The block that the terminal sent', UNDERLINE),
    '  (RS is a protected field; ETX ends it)',
    drawBlock(block),
    at(23, 80),
  ].join('');
}

export const newForm = (): FormState => ({
  block: null,
  lastKeys: '',
  nextTicket: FIRST_TICKET,
  showsForm: true,
});

export const FORM_SCHEMA: v.GenericSchema<FormState> = v.object({
  block: v.nullable(textUpTo(MAX_BLOCK)),
  lastKeys: textUpTo(PF4.length),
  nextTicket: integer(FIRST_TICKET),
  showsForm: v.boolean(),
});

/** The form starts with a protected field, so RS starts a block. All else is a key. */
function receive(context: TourContext<State>, character: string, leave: () => void): void {
  const { form } = context.state;
  if (character === RS) form.block ??= '';
  if (form.block === null) return receiveKey(context, character, leave);
  const block = (form.block + character).slice(0, MAX_BLOCK);
  form.block = character === ETX ? null : block;
  if (character === ETX) context.send(answer(form, block));
}

function receiveKey(
  { state: { form }, send }: TourContext<State>,
  character: string,
  leave: () => void,
): void {
  form.lastKeys = (form.lastKeys + character).slice(-PF4.length);
  if (character === '\r' || form.lastKeys === PF4) return leave();
  if (form.showsForm || character.toLowerCase() !== 'n') return;
  form.showsForm = true;
  send(FORM);
}

function answer(form: FormState, block: string): string {
  const texts = fieldsOf(block);
  if (texts.length !== FIELDS.length) {
    return message('That block is not this form. Is set-up as it was?') + at(FIELDS[0].row, 1);
  }
  for (const [index, field] of FIELDS.entries()) {
    const complaint = field.check?.(texts[index]);
    if (complaint) return message(complaint) + at(field.row, field.col);
  }
  form.showsForm = false;
  return receipt(form.nextTicket++, texts, block);
}

export const formPage: Page<State> = {
  title: 'A form in edit mode',
  // Tab stops would count inside the fields too, so they are cleared.
  picture: ({ tabStops }) => atTabStops(tabStops, '\x1b[g') + FORM,
  open({ state }) {
    state.form = newForm();
  },
  // Within a block, CR ends a line.
  takesReturn: true,
  receive,
};
