import * as v from 'valibot';
import type { Values } from '../../core/settings.ts';
import { integer, textUpTo } from '../host.ts';
import { MAX_MESSAGE } from '../ibm/messages.ts';
import { emptyBooking, TIMETABLE, type Booking } from './bookings.ts';
import { LIST_ROWS } from './screens.ts';

const FIRST_BOOKING = 3164;
const MAX_SAVER_MINUTES = 15;
const MAX_SEATS = Math.max(...TIMETABLE.map(({ seats }) => seats));

export interface State {
  /** Two of the operator's options, which the command that enables colour has to repeat. */
  enterIsReturn: boolean;
  saverMinutes: number;
  /** The message that is arriving. */
  received: string;
  /** The entries are remembered, since the terminal sends only those that changed. */
  booking: Booking;
  /** For each sailing of the timetable. */
  seatsLeft: number[];
  /** One line for each booking made, latest first. */
  bookingList: string[];
  nextNumber: number;
}

const line = textUpTo(80);

export const STATE_SCHEMA: v.GenericSchema<State> = v.object({
  enterIsReturn: v.boolean(),
  saverMinutes: integer(0, MAX_SAVER_MINUTES),
  received: textUpTo(MAX_MESSAGE),
  booking: v.object({ passenger: line, sailing: line, seats: line, agent: line, remarks: line }),
  seatsLeft: v.pipe(v.array(integer(0, MAX_SEATS)), v.length(TIMETABLE.length)),
  bookingList: v.pipe(v.array(line), v.maxLength(LIST_ROWS)),
  nextNumber: integer(FIRST_BOOKING),
});

export const initialState = ({ enterKey, crtSaver = 0 }: Values): State => ({
  enterIsReturn: enterKey !== 'send',
  saverMinutes: Number(crtSaver),
  received: '',
  booking: emptyBooking(),
  seatsLeft: TIMETABLE.map(({ seats }) => seats),
  bookingList: [],
  nextNumber: FIRST_BOOKING,
});
