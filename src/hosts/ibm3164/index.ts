import type { PracticeHost } from '../host.ts';
import { collectMessage } from '../ibm/messages.ts';
import { answer, startAgain } from './booking-entry.ts';
import { initialState, STATE_SCHEMA, type State } from './state.ts';

/** In the text of an unformatted page, which has no ESC or RS, a CR only ends a line. */
const endsAtReturn = (received: string): boolean => /[\x1b\x1e]/.test(received);

/** A ferry booking program in block mode. */
const host: PracticeHost<State, never> = {
  stateVersion: 1,
  stateSchema: STATE_SCHEMA,
  initialState,
  greet: ({ state, send }) => send(startAgain(state)),
  receive({ state, send }, character) {
    const message = collectMessage(state, character, endsAtReturn);
    if (message !== undefined) send(answer(state, message));
  },
  receiveBreak({ state, send }) {
    state.received = '';
    send(startAgain(state));
  },
};

export default host;
