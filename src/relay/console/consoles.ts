import type { TerminalDescription } from '../../protocol/app-messages.ts';
import type { CreateMirror } from '../../protocol/mirror.ts';
import { Refusal } from '../errors.ts';
import type { Target } from '../targets/target.ts';
import { SharedConsole, type ConsoleOptions } from './shared-console.ts';

/** The consoles of the shared targets. */
export class Consoles {
  private readonly byUrl = new Map<string, SharedConsole>();

  constructor(private readonly options: ConsoleOptions & { createMirror: CreateMirror }) {}

  /** Dials those that are new, and hangs up on those that are gone. */
  follow(
    targets: readonly Target[],
    reason = 'The relay’s owner has changed or removed this target.',
  ): void {
    const shared = targets.filter((target) => target.shared);
    for (const [url, running] of this.byUrl) {
      if (shared.some((target) => target.url === url)) continue;
      running.close(reason);
      this.byUrl.delete(url);
    }
    for (const target of shared) {
      if (!this.byUrl.has(target.url))
        this.byUrl.set(target.url, new SharedConsole(target, this.options));
    }
  }

  /**
   * What a connection to a shared target dials in place of the host, and the output that it starts
   * with. Only an app that cannot be sent a screen needs any.
   */
  seatAt(
    target: Target,
    { model }: TerminalDescription,
    mayType: boolean,
  ): { target: Target; history: Uint8Array } {
    const running = this.byUrl.get(target.url) as SharedConsole;
    if (!model && !mayType)
      throw new Refusal(
        'not-allowed',
        'This device may only watch, which needs a newer app. Update it.',
      );
    const history = model ? new Uint8Array(0) : running.screen.bytesSince(0);
    const dial: Target['dial'] = async (context) =>
      running.join(context, this.options.createMirror, mayType, history.length);
    return { target: { ...target, dial }, history };
  }
}
