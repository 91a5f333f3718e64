import * as v from 'valibot';
import type { PracticeHost } from '../host.ts';
import * as cmcPartner from './cmc-partner.ts';
import * as timeSharing from './time-sharing.ts';

const TIMER_NAMES = [...cmcPartner.TIMER_NAMES, ...timeSharing.TIMER_NAMES];

/** A CMC gets a partner to write to. The other protocols get a time-sharing service. */
const host: PracticeHost<cmcPartner.State | timeSharing.State, (typeof TIMER_NAMES)[number]> = {
  stateVersion: 1,
  stateSchema: v.union([cmcPartner.STATE_SCHEMA, timeSharing.STATE_SCHEMA]),
  initialState({ protocol, wire, echoplex }) {
    if (protocol === 'tty') return timeSharing.initialState('ascii', echoplex === true);
    if (wire === 'ascii') return timeSharing.initialState('ascii', false);
    if (protocol === 'cmc') return cmcPartner.initialState();
    return timeSharing.initialState('correspondence', false);
  },
  greet({ state, ...ports }) {
    if (state.program === 'cmc-partner') cmcPartner.greet({ state, ...ports });
    else timeSharing.greet({ state, ...ports });
  },
  receive({ state, ...ports }, byte) {
    if (state.program === 'cmc-partner') cmcPartner.receive({ state, ...ports }, byte);
    else timeSharing.receive({ state, ...ports }, byte);
  },
  receiveBreak({ state, ...ports }) {
    if (state.program === 'time-sharing') timeSharing.receiveBreak({ state, ...ports });
  },
  timerNames: TIMER_NAMES,
  timerDue({ state, ...ports }, name) {
    if (state.program === 'cmc-partner') cmcPartner.timerDue({ state, ...ports }, name);
    else timeSharing.continueListing({ state, ...ports });
  },
};

export default host;
