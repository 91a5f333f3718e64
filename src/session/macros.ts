import type { Macro } from '../store/setup.ts';
import type { Session } from './session.ts';
import { pacingFor } from './stored-pacing.ts';

/** Runs the macros of a session's setup. */
export class Macros {
  constructor(private readonly session: Session) {}

  /** As a paste does, it waits for a locked keyboard and keeps the setup's pace. */
  async run({ text }: Macro): Promise<void> {
    const { session } = this;
    const pacing = await pacingFor(session);
    if (Array.from(text).every((character) => session.terminal.station.strokesFor(character))) {
      session.paste.add(text, pacing);
    } else session.notify('The macro has a character that no key gives just now.');
  }
}
