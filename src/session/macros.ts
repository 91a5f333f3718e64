import { toText } from '../core/bytes.ts';
import { dataText } from '../core/display.ts';
import { sleep } from '../protocol/sleep.ts';
import type { Macro } from '../store/macro.ts';
import { toReadable } from '../store/readable.ts';
import { stepsOf, typedTextOf, type Step } from '../store/script.ts';
import { Emitter } from './emitter.ts';
import type { Session } from './session.ts';
import { pacingFor } from './stored-pacing.ts';

const DEFAULT_TIMEOUT_SECONDS = 60;
const BREAK_MS = 300;
const HANG_UP_MS = 1000;
const POLL_MS = 20;
/** How much of the host's output a wait looks back over. */
const MAX_HEARD = 4096;

/** A macro with steps, while it runs. What it types is never shown, since that may be a password. */
export interface RunningScript {
  label: string;
  number: number;
  count: number;
  doing: string;
}

/** A secret macro may wait for the echo of what it typed, which must not show. */
function describeAwaited(awaited: string, { secret, text }: Macro): string {
  const quoted = `“${toReadable(awaited)}”`;
  if (!secret) return quoted;
  const wordsOf = (part: string): string[] => part.toLowerCase().match(/[\p{L}\d]{3,}/gu) ?? [];
  const typed = stepsOf(text).flatMap((step) => (step.kind === 'type' ? wordsOf(step.text) : []));
  const isTyped = wordsOf(awaited).some((word) =>
    typed.some((own) => own.includes(word) || word.includes(own)),
  );
  return isTyped ? 'a secret text' : quoted;
}

function describeStep(step: Step, macro: Macro): string {
  if (step.kind === 'wait') return `Waiting for ${describeAwaited(step.text, macro)}`;
  if (step.kind === 'pause') return `Pausing for ${step.seconds} s`;
  return {
    type: 'Typing',
    timeout: 'Setting the time-out',
    break: 'Sending BREAK',
    hangup: 'Dropping DTR',
  }[step.kind];
}

/** Runs the macros of a session's setup. */
export class Macros extends Emitter<{ change: undefined }> {
  running: RunningScript | undefined;

  private stopper = new AbortController();
  /** What the host has sent since the last wait ended. */
  private heard = '';

  constructor(private readonly session: Session) {
    super();
    const { connection, terminal } = session;
    connection.on('received', (bytes) => {
      if (!this.running) return;
      const { decode } = terminal.station.line.inputCoding;
      this.heard = this.heard.slice(-MAX_HEARD) + toText(bytes.map((byte) => decode[byte]));
    });
    connection.on('detached', () => this.stop('the connection ended'));
    session.paste.on('notice', () => this.stop('its typing was stopped'));
  }

  /** As a paste does, it waits for a locked keyboard and keeps the setup's pace. */
  async run(macro: Macro): Promise<void> {
    const { label, text } = macro;
    const { session } = this;
    const steps = stepsOf(text);
    if (
      !Array.from(typedTextOf(text)).every((character) =>
        session.terminal.station.strokesFor(character),
      )
    ) {
      return session.notify('The macro has a character that no key gives just now.');
    }
    if (this.running) return session.notify('Another macro is running. Stop it first.');
    if (steps.every(({ kind }) => kind === 'type'))
      return session.paste.add(text, await pacingFor(session));
    // A script that begins by waiting may find its prompt on the screen already.
    this.heard =
      steps.find(({ kind }) => kind !== 'timeout')?.kind === 'wait'
        ? `${dataText(session.terminal.display()).findLast(Boolean) ?? ''} `
        : '';
    const { signal } = (this.stopper = new AbortController());
    let timeout = DEFAULT_TIMEOUT_SECONDS;
    for (const [index, step] of steps.entries()) {
      this.running = {
        label,
        number: index + 1,
        count: steps.length,
        doing: describeStep(step, macro),
      };
      this.emit('change', undefined);
      if (step.kind === 'timeout') timeout = step.seconds;
      // A network link has no DTR. To hang up is to close it, which ends the macro too.
      const isOnNetwork =
        session.connection.isOpen && session.terminal.station.line.wire !== 'serial';
      if (step.kind === 'hangup' && isOnNetwork) {
        if (index === steps.length - 1) this.running = undefined;
        session.connection.close('hung-up', 'The macro hung up.');
        break;
      }
      await this.perform(step, macro, timeout, signal);
      if (signal.aborted) return;
    }
    this.running = undefined;
    this.emit('change', undefined);
  }

  stop(reason: string): void {
    const { running, session } = this;
    if (!running) return;
    this.running = undefined;
    this.stopper.abort();
    session.paste.stop(reason);
    session.notify(`The macro stopped at step ${running.number} of ${running.count}: ${reason}.`);
    this.emit('change', undefined);
  }

  private async perform(
    step: Step,
    macro: Macro,
    timeout: number,
    signal: AbortSignal,
  ): Promise<void> {
    const { connection, terminal, paste } = this.session;
    const until = async (isDone: () => boolean, ms = Infinity): Promise<boolean> => {
      for (const end = performance.now() + ms; !isDone(); await sleep(POLL_MS)) {
        if (signal.aborted || performance.now() >= end) return false;
      }
      return true;
    };
    const pause = (ms: number): Promise<boolean> => until(() => false, ms);
    if (step.kind === 'type') {
      const pacing = await pacingFor(this.session);
      if (!signal.aborted) paste.add(step.text, pacing);
      await until(() => !paste.progress && terminal.station.line.pendingOutput === 0);
    } else if (step.kind === 'wait') {
      if (await until(() => this.heard.includes(step.text), timeout * 1000)) {
        this.heard = this.heard.slice(this.heard.indexOf(step.text) + step.text.length);
      } else if (!signal.aborted)
        this.stop(`${describeAwaited(step.text, macro)} did not come within ${timeout} s`);
    } else if (step.kind === 'pause') {
      await pause(step.seconds * 1000);
    } else if (step.kind === 'break') {
      connection.sendBreak(BREAK_MS);
      await pause(BREAK_MS);
    } else if (step.kind === 'hangup') {
      connection.setSignals({ ...terminal.station.line.signals, dtr: false });
      await pause(HANG_UP_MS);
      connection.setSignals(terminal.station.line.signals);
    }
  }
}
