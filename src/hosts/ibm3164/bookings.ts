import * as stream from './data-stream.ts';

export interface Sailing {
  code: string;
  departs: string;
  route: string;
  /** For one seat. */
  fare: number;
  seats: number;
}

// prettier-ignore
export const TIMETABLE: readonly Sailing[] = [
  { code: 'A101', departs: '06:40', route: 'Kingsport to Gull Island', fare: 12, seats: 84 },
  { code: 'A115', departs: '08:15', route: 'Kingsport to North Haven', fare: 18, seats: 40 },
  { code: 'B204', departs: '09:30', route: 'Gull Island to Seal Rock', fare: 9, seats: 6 },
  { code: 'B220', departs: '11:05', route: 'North Haven to Kingsport', fare: 18, seats: 52 },
  { code: 'C310', departs: '12:45', route: 'Kingsport to Seal Rock', fare: 21, seats: 0 },
  { code: 'C325', departs: '14:20', route: 'Seal Rock to Gull Island', fare: 9, seats: 31 },
  { code: 'D402', departs: '16:00', route: 'Gull Island to Kingsport', fare: 12, seats: 77 },
  { code: 'D418', departs: '17:35', route: 'Kingsport to Far Light', fare: 34, seats: 18 },
  { code: 'E500', departs: '19:10', route: 'Far Light to North Haven', fare: 26, seats: 25 },
  { code: 'E530', departs: '21:50', route: 'North Haven to Kingsport', fare: 18, seats: 90 },
];

export type EntryName = 'passenger' | 'sailing' | 'seats' | 'agent' | 'remarks';
export type Booking = Record<EntryName, string>;

export const emptyBooking = (): Booking => ({
  passenger: '',
  sailing: '',
  seats: '',
  agent: '',
  remarks: '',
});

export interface Entry {
  name: EntryName;
  label: string;
  row: number;
  width: number;
  style: stream.FieldStyle;
  hint: string;
}

/** Where the first character of every entry stands. */
export const ENTRY_COL = 18;

const { AUTO_SEND, MUST_ENTER, MUST_FILL, NON_DISPLAY, NUMERIC, RIGHT_JUSTIFY, UNDERLINE } = stream;

// prettier-ignore
export const ENTRIES: readonly Entry[] = [
  { name: 'passenger', label: 'Passenger', row: 5, width: 28, hint: 'must be entered', style: { ink: 'yellow', rendition: UNDERLINE, rules: MUST_ENTER } },
  { name: 'sailing', label: 'Sailing', row: 7, width: 4, hint: 'fill it, and it sends itself', style: { ink: 'yellow', rendition: UNDERLINE, rules: AUTO_SEND, fill: MUST_FILL } },
  { name: 'seats', label: 'Seats', row: 9, width: 3, hint: 'digits, justified right', style: { ink: 'yellow', rendition: UNDERLINE, rules: NUMERIC, fill: RIGHT_JUSTIFY } },
  { name: 'agent', label: 'Agent code', row: 11, width: 6, hint: 'any; it is never shown', style: { ink: 'yellow', paper: 'blue', rendition: NON_DISPLAY } },
  { name: 'remarks', label: 'Remarks', row: 13, width: 28, hint: '', style: { ink: 'green', rendition: UNDERLINE } },
];

export const sailingOf = (sailings: Sailing[], code: string): Sailing | undefined =>
  sailings.find((sailing) => sailing.code === code.toUpperCase());

/** What keeps a booking from being made, and the entry to correct. */
export function findProblem(
  sailings: Sailing[],
  booking: Booking,
): [EntryName, string] | undefined {
  const sailing = sailingOf(sailings, booking.sailing);
  if (booking.passenger === '') return ['passenger', 'Who is travelling?'];
  if (!sailing) return ['sailing', 'Take a sailing from the timetable below.'];
  if (!/^0*[1-9]\d*$/.test(booking.seats)) return ['seats', 'How many seats?'];
  if (Number(booking.seats) <= sailing.seats) return undefined;
  return ['seats', `${sailing.code} has ${sailing.seats} seats left.`];
}
