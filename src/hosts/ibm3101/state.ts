import * as v from 'valibot';
import type { Values } from '../../core/settings.ts';
import { integer, textUpTo } from '../host.ts';
import { MAX_MESSAGE, TURNAROUNDS } from '../ibm/messages.ts';
import { emptyOrder, type Order } from './order.ts';

const FIRST_ORDER = 4711;
const SIDE_SCREENS = ['help', 'parts', 'last-block'] as const;
export type SideScreen = (typeof SIDE_SCREENS)[number];

export interface State {
  /** A terminal that is not in block mode has no fields, and gets a notice instead of the form. */
  hasFields: boolean;
  /** Whether such a terminal gets its characters echoed. */
  echoes: boolean;
  /** The character that ended the terminal's last message. */
  turnaround: string;
  /** The message that is arriving. */
  received: string;
  /** As on the real hosts, the fields are remembered, since only changed ones are sent. */
  order: Order;
  nextNumber: number;
  /** The last order sent, spelled out for the screen that shows it. */
  lastBlock: string;
  showsForm: boolean;
  /** The screen to show once Read Buffer has fetched what was typed so far. */
  nextScreen: SideScreen | null;
}

const entry = textUpTo(MAX_MESSAGE);

export const STATE_SCHEMA: v.GenericSchema<State> = v.object({
  hasFields: v.boolean(),
  echoes: v.boolean(),
  turnaround: v.picklist(Object.values(TURNAROUNDS)),
  received: textUpTo(MAX_MESSAGE),
  order: v.object({
    customer: entry,
    city: entry,
    part: entry,
    quantity: entry,
    rush: entry,
    password: entry,
  }),
  nextNumber: integer(FIRST_ORDER),
  lastBlock: v.string(),
  showsForm: v.boolean(),
  nextScreen: v.nullable(v.picklist(SIDE_SCREENS)),
});

export const initialState = (settings: Values): State => ({
  hasFields: settings.mode === 'block' && Number(settings.variant) >= 20,
  echoes: settings.duplex === 'full',
  turnaround: TURNAROUNDS[String(settings.turnaround)],
  received: '',
  order: emptyOrder(),
  nextNumber: FIRST_ORDER,
  lastBlock: '',
  showsForm: true,
  nextScreen: null,
});
