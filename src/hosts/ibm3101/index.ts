import type { HostContext, PracticeHost } from '../host.ts';
import { collectMessage } from '../ibm/messages.ts';
import { answer, showForm } from './order-entry.ts';
import { NEEDS_BLOCK_MODE } from './screens.ts';
import { initialState, STATE_SCHEMA, type State } from './state.ts';

/** A CR would move the cursor, so the buffer address is made to take it. */
function reply({ state: { turnaround }, send }: HostContext<State>, text: string): void {
  send(text + (turnaround === '\r' ? '\x1bX  \r' : turnaround));
}

function receiveInBlockMode(context: HostContext<State>, character: string): void {
  const { state } = context;
  // Only the text of an unformatted screen, which starts with no ESC, has a CR as a line's end.
  const endsAtReturn = (text: string): boolean =>
    state.turnaround === '\r' || text.startsWith('\x1b');
  const message = collectMessage(state, character, endsAtReturn);
  if (message === undefined) return;
  state.turnaround = character;
  reply(context, answer(state, message));
}

/** An order entry program in block mode. */
const host: PracticeHost<State, never> = {
  stateVersion: 1,
  stateSchema: STATE_SCHEMA,
  initialState,
  greet(context) {
    if (context.state.hasFields) reply(context, showForm(context.state));
    else context.send(NEEDS_BLOCK_MODE);
  },
  receive(context, character) {
    if (context.state.hasFields) receiveInBlockMode(context, character);
    else if (context.state.echoes) context.send(character);
  },
  receiveBreak(context) {
    if (!context.state.hasFields) return;
    context.state.received = '';
    reply(context, showForm(context.state));
  },
};

export default host;
