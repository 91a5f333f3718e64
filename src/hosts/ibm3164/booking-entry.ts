import { ALARM, place } from '../ibm/data-stream.ts';
import {
  emptyBooking,
  ENTRIES,
  ENTRY_COL,
  findProblem,
  sailingOf,
  TIMETABLE,
  type Sailing,
} from './bookings.ts';
import * as stream from './data-stream.ts';
import * as screens from './screens.ts';
import type { State } from './state.ts';

const currentSailings = ({ seatsLeft }: State): Sailing[] =>
  TIMETABLE.map((sailing, index) => ({ ...sailing, seats: seatsLeft[index] }));

/** Sets the terminal up, whatever state it is in, and shows an empty form. */
export function startAgain(state: State): string {
  state.booking = emptyBooking();
  const color = stream.enableProgramColor(state.enterIsReturn, state.saverMinutes);
  return stream.BLOCK_MODE + color + screens.LAYOUT + formAndLists(state);
}

function formAndLists(state: State): string {
  const lists = screens.timetable(currentSailings(state)) + screens.bookingList(state.bookingList);
  return lists + screens.form(state.booking) + screens.cursorTo('passenger');
}

/** The reply to one whole message from the terminal. */
export function answer(state: State, text: string): string {
  const message = stream.parseMessage(text);
  if (message.kind === 'key') return answerKey(state, message.code);
  if (message.kind === 'other') return startAgain(state);
  // The form cannot be sent empty, so this came from a list. What is typed in the form stays.
  if (message.fields.size === 0)
    return (
      screens.notice('yellow', 'Send books from the form, not from the list.') +
      screens.cursorTo('passenger')
    );
  const { booking } = state;
  const sent = ENTRIES.filter(({ row }) => message.fields.has(place(row, ENTRY_COL)));
  for (const { name, row, width } of sent) {
    const value = message.fields.get(place(row, ENTRY_COL)) ?? '';
    booking[name] = value.slice(0, width).trim();
  }
  const sailings = currentSailings(state);
  const sailing = sailingOf(sailings, booking.sailing);
  // The sailing comes alone when it sends itself. The operator is still typing then.
  if (sent.length === 1 && sent[0].name === 'sailing') return screens.routeOf(sailing);
  const problem = findProblem(sailings, booking);
  if (!problem) return book(state, sailings.indexOf(sailing as Sailing));
  const [entry, complaint] = problem;
  return (
    screens.entries(booking) + screens.notice('red', complaint) + screens.cursorTo(entry) + ALARM
  );
}

function answerKey(state: State, code: string): string {
  if (code === 'a') return screens.notice('yellow', screens.HELP);
  if (code === 'c' || code === 'L') return startAgain(state);
  return screens.notice('yellow', 'That key has no job here. Def F can give it one.');
}

function book(state: State, sailingIndex: number): string {
  const { code, fare } = TIMETABLE[sailingIndex];
  const { passenger } = state.booking;
  const seats = Number(state.booking.seats);
  const line = `Booking ${state.nextNumber++}: ${seats} on ${code} for ${passenger}, $${seats * fare}`;
  state.seatsLeft[sailingIndex] -= seats;
  state.bookingList = [line, ...state.bookingList].slice(0, screens.LIST_ROWS - 1);
  state.booking = emptyBooking();
  return formAndLists(state) + screens.notice('green', line);
}
