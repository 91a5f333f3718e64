import { XOFF, XON } from '../../core/ascii.ts';
import { InputError } from '../../core/input-error.ts';
import { characterTime, codingFor } from '../../core/line/framing.ts';
import { rowText } from '../../core/screen.ts';
import type { Station } from '../../core/station.ts';
import type { Pacing } from './pacing.ts';
import { describeCharacter } from './plan.ts';

/** Why nothing is being typed, where that may last. */
export type Hold = 'xoff' | 'keyboard' | 'prompt';

/** Milliseconds between looks at something that we wait for. */
const POLL_TIME = 10;
/** Browsers' timers are this coarse, so typing runs this far ahead of a line that is busy. */
const TIMER_SLACK = 8;
/** The most characters typed in one go, and the most that ever wait in the line. */
export const MAX_BURST = 16;
/** A prompt counts once the host has been quiet this long, since an echo may hold its likeness. */
const QUIET_TIME = 30;

/**
 * Types a text on a terminal's own keys, so that it does what typing would. It keeps no time
 * itself: `step` says when to call it next.
 */
export class TextSender {
  /** How much of the text has been typed. */
  typed = 0;
  hold: Hold | undefined;

  private dueAt = 0;
  private hostSaidXoff = false;
  /** Set from the typing of a line end until its pause begins or its prompt comes. */
  private lineEnd: { heardAt?: number } | undefined;

  constructor(
    private readonly station: Station,
    readonly text: string,
    private readonly pacing: Pacing,
  ) {}

  get isDone(): boolean {
    return this.typed === this.text.length;
  }

  /** Bytes from the host, as they come off the link. */
  heard(bytes: Uint8Array, now: number): void {
    if (this.lineEnd) this.lineEnd.heardAt = now;
    const settings = this.station.emulator.lineSettings();
    // Six-bit line codes have no XOFF, and one of their characters has its number.
    if (!this.pacing.obeysXoff || settings.characterBits === 6) return;
    const { decode } = codingFor(this.station.line.wire, settings);
    const last = bytes.findLast((byte) => decode[byte] === XOFF || decode[byte] === XON);
    if (last !== undefined) this.hostSaidXoff = decode[last] === XOFF;
  }

  /** Gives up waiting for a prompt or an XON that is not going to come. */
  goOn(): void {
    this.lineEnd = undefined;
    this.hostSaidXoff = false;
    if (this.hold === 'xoff') this.station.line.setHold('xoff', false);
    this.station.line.processPending();
  }

  /** Types what is due at `now`, and gives the milliseconds until the next step. */
  step(now: number): number {
    for (let burst = 0; burst < MAX_BURST && !this.isDone; burst++) {
      this.hold = this.findHold(now);
      if (this.hold) return POLL_TIME;
      const lineWait = this.timeUntilLineHasRoom();
      if (lineWait > 0) return lineWait;
      if (this.lineEnd) this.startLine(now);
      if (this.dueAt > now) return this.dueAt - now;
      this.typeNext();
      this.dueAt = Math.max(this.dueAt, now - TIMER_SLACK) + this.pacing.characterDelay;
    }
    return 0;
  }

  private findHold(now: number): Hold | undefined {
    const { line, emulator: terminal } = this.station;
    if (this.hostSaidXoff || line.holds.has('xoff')) return 'xoff';
    if (terminal.takesText?.() === false) return 'keyboard';
    const wantsPrompt = this.lineEnd && this.pacing.afterLine === 'prompt';
    return wantsPrompt && !this.isPrompted(now) ? 'prompt' : undefined;
  }

  /** The screen is asked, and not the bytes, so that colours and line codes do not hide it. */
  private isPrompted(now: number): boolean {
    const heardAt = this.lineEnd?.heardAt ?? now;
    if (now - heardAt < QUIET_TIME || this.station.line.backlog > 0) return false;
    const { screen, cursor } = this.station.emulator.display();
    const beforeCursor = rowText(screen.rows[cursor.row]).slice(0, cursor.col);
    return beforeCursor.trimEnd().endsWith(this.pacing.prompt.trim());
  }

  private timeUntilLineHasRoom(): number {
    const { line, emulator: terminal } = this.station;
    const { frame } = terminal.lineSettings();
    const eachTakes = characterTime(frame, frame.sendSpeed);
    // A pause after a line counts from when the line has left.
    const room = this.lineEnd ? 1 : Math.min(Math.ceil(TIMER_SLACK / eachTakes) + 1, MAX_BURST);
    return line.pendingOutput < room ? 0 : Math.min(eachTakes, POLL_TIME);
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
      station.press(stroke);
      station.release(stroke.key);
    }
  }
}
