import type { TourState } from '../ansi/tour.ts';

export interface FormState {
  /** The block that is arriving, or null between blocks. */
  block: string | null;
  /** The last characters outside a block, enough to recognize PF4. */
  lastKeys: string;
  nextTicket: number;
  /** False while a receipt is on the screen. */
  showsForm: boolean;
}

export interface State extends TourState {
  /** The terminal's pages of memory when it connected. */
  memoryPages: number;
  /** Its tab stops in the first 80 columns then. The form clears them and the menu sets them again. */
  tabStops: number[];
  form: FormState;
}
