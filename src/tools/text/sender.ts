import { XOFF, XON } from '../../core/ascii.ts';
import { InputError } from '../../core/input-error.ts';
import { characterTime } from '../../core/line/framing.ts';
import { rowText } from '../../core/screen.ts';
import type { Station } from '../../core/station.ts';
import type { Pacing } from './pacing.ts';
import { describeCharacter } from './plan.ts';

/** What typing is waiting for, when the wait has no known end. */
export type Hold = 'xoff' | 'keyboard' | 'prompt';

/** How often a wait is checked. */
const POLL_MS = 10;
/** Browsers' timers are this coarse, so typing runs this far ahead of a line that is busy. */
const TIMER_SLACK_MS = 8;
/** The most characters typed in one step, and the most that ever wait in the line. */
export const MAX_BURST = 16;
/** A prompt counts once the host has been quiet this long, since an echo may contain the same text. */
const QUIET_MS = 30;

/**
 * Types a text on a terminal's own keys, so that it has the same effect as typing. It has no timer
 * of its own: `step` returns when to call it next.
 */
export class TextSender {
  /** How much of the text has been typed. */
  typed = 0;
  hold: Hold | undefined;

  private dueAt = 0;
  private hostSentXoff = false;
  /** Set from the typing of a line end until its pause begins or its prompt comes. */
  private lineEnd: { lastReceivedAt?: number } | undefined;

  constructor(
    private readonly station: Station,
    readonly text: string,
    private readonly pacing: Pacing,
  ) {}

  get isDone(): boolean {
    return this.typed === this.text.length;
  }

  /** Call this with the bytes from the host, as the link delivers them. */
  received(bytes: Uint8Array, now: number): void {
    if (this.lineEnd) this.lineEnd.lastReceivedAt = now;
    const settings = this.station.emulator.lineSettings();
    // Six-bit line codes have no XOFF, and use its value for a character.
    if (!this.pacing.obeysXoff || settings.characterBits === 6) return;
    const { decode } = this.station.line.inputCoding;
    const last = bytes.findLast((byte) => decode[byte] === XOFF || decode[byte] === XON);
    if (last !== undefined) this.hostSentXoff = decode[last] === XOFF;
  }

  /** Gives up waiting for a prompt or an XON that is not going to come. */
  stopWaiting(): void {
    this.lineEnd = undefined;
    this.hostSentXoff = false;
    if (this.hold === 'xoff') this.station.line.setHold('xoff', false);
    this.station.line.processPending();
  }

  /** Types what is due at `now`, and returns the milliseconds until the next step. */
  step(now: number): number {
    for (let burst = 0; burst < MAX_BURST && !this.isDone; burst++) {
      this.hold = this.findHold(now);
      if (this.hold) return POLL_MS;
      const lineWait = this.timeUntilLineHasRoom();
      if (lineWait > 0) return lineWait;
      if (this.lineEnd) this.startLine(now);
      if (this.dueAt > now) return this.dueAt - now;
      this.typeNext();
      this.dueAt = Math.max(this.dueAt, now - TIMER_SLACK_MS) + this.pacing.characterDelay;
    }
    return 0;
  }

  private findHold(now: number): Hold | undefined {
    const { line, emulator } = this.station;
    if (this.hostSentXoff || line.holds.has('xoff')) return 'xoff';
    if (emulator.takesText?.() === false) return 'keyboard';
    const wantsPrompt = this.lineEnd && this.pacing.afterLine === 'prompt';
    return wantsPrompt && !this.isPrompted(now) ? 'prompt' : undefined;
  }

  /** Looks at the screen, because colour sequences and line codes would hide a prompt in the bytes. */
  private isPrompted(now: number): boolean {
    const lastReceivedAt = this.lineEnd?.lastReceivedAt ?? now;
    if (now - lastReceivedAt < QUIET_MS || this.station.line.backlog > 0) return false;
    const { screen, cursor } = this.station.emulator.display();
    const beforeCursor = rowText(screen.rows[cursor.row]).slice(0, cursor.col);
    return beforeCursor.trimEnd().endsWith(this.pacing.prompt.trim());
  }

  private timeUntilLineHasRoom(): number {
    const { line, emulator } = this.station;
    const { frame } = emulator.lineSettings();
    const msPerCharacter = characterTime(frame, frame.sendSpeed);
    // A pause after a line counts from when its last character has been sent.
    const room = this.lineEnd
      ? 1
      : Math.min(Math.ceil(TIMER_SLACK_MS / msPerCharacter) + 1, MAX_BURST);
    return line.pendingOutput < room ? 0 : Math.min(msPerCharacter, POLL_MS);
  }

  private startLine(now: number): void {
    this.lineEnd = undefined;
    if (this.pacing.afterLine === 'pause') this.dueAt = now + this.pacing.lineDelay;
  }

  private typeNext(): void {
    const { station } = this;
    const character = this.text[this.typed];
    const strokes = station.strokesFor(character);
    if (!strokes) throw new InputError(`no key gives ${describeCharacter(character)} any longer`);
    this.typed++;
    if (character === '\r' && this.pacing.afterLine !== 'go-on') this.lineEnd = {};
    for (const stroke of strokes) {
      station.press({ ...stroke, isLiteral: true });
      station.release(stroke.key);
    }
  }
}
