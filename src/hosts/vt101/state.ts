import type { TourState } from '../ansi/tour.ts';

export interface State extends TourState {
  /** How many frames the page that moves has sent. */
  frames: number;
  /** True between the terminal's XOFF and its XON. */
  isStopped: boolean;
}
