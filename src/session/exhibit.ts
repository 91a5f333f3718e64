import * as v from 'valibot';
import { MemoryDiskette, type Diskette } from '../core/diskette.ts';
import { InputError } from '../core/input-error.ts';
import { isLinkChoice, type LinkChoice } from '../links/choice.ts';
import { smallRecords } from '../store/small-records.ts';
import { Emitter } from './emitter.ts';
import type { SessionManager } from './session-manager.ts';
import type { Session } from './session.ts';

const KEY = 'exhibit';
export const PIN = /^\d{4,12}$/;
export const MAX_CAPTION = 600;
const MAX_GUESSES = 5;
const LOCK_OUT_MS = 60_000;

const EXHIBIT = v.object({
  version: v.literal(1),
  setupId: v.string(),
  choice: v.custom<LinkChoice>(isLinkChoice),
  preset: v.optional(v.string()),
  /** Four digits have no hash that hides them, so it is kept as it is. */
  pin: v.string(),
  caption: v.string(),
  idleSeconds: v.pipe(v.number(), v.minValue(1)),
  startsNewConnection: v.boolean(),
  recordingId: v.optional(v.string()),
  wrongGuesses: v.optional(v.object({ count: v.number(), lastAt: v.number() })),
});

type Stored = v.InferOutput<typeof EXHIBIT>;
export type ExhibitOptions = Pick<
  Stored,
  'pin' | 'caption' | 'idleSeconds' | 'startsNewConnection' | 'recordingId'
>;

/** Locks this device to one terminal, and makes that ready for each new visitor. */
class Exhibit extends Emitter<{ change: undefined }> {
  /** Undefined while the device is not locked. */
  options: Stored | undefined;
  /** True from a reset until the next touch. */
  isIdle = false;

  private session: Session | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private readonly otherTabs = new BroadcastChannel('keyclick-exhibit');

  constructor() {
    super();
    this.otherTabs.onmessage = () => location.reload();
  }

  async load(): Promise<void> {
    // If storage cannot be read, the user has been told.
    this.options = await smallRecords.read(KEY, EXHIBIT, 'the exhibit').catch(() => undefined);
  }

  /** For a page that starts locked. */
  async open(manager: SessionManager): Promise<void> {
    const { setupId = '', choice, preset } = this.options ?? {};
    await manager.restore().catch(() => undefined);
    const setup = manager.setups.get(setupId);
    // A terminal outlasts its setup, which another device may have deleted.
    if (setup) await manager.open(setup, choice, preset);
    else manager.activate(manager.sessions.find((session) => session.setup.id === setupId));
    if (manager.active) this.begin(manager.active);
  }

  async lock(session: Session, options: ExhibitOptions): Promise<void> {
    const { choice, preset } = session.fallbackFrom ?? session;
    this.options = { version: 1, setupId: session.setup.id, choice, preset, ...options };
    await smallRecords.replace(KEY, this.options);
    session.recorder.endBecause('the exhibit began');
    session.capture.stop();
    this.begin(session);
    this.otherTabs.postMessage(null);
  }

  /** Throws for a wrong PIN. */
  async unlock(pin: string): Promise<void> {
    const { options, session } = this;
    if (!options) return;
    const { count = 0, lastAt = 0 } = options.wrongGuesses ?? {};
    const recent = Math.abs(Date.now() - lastAt) < LOCK_OUT_MS ? count : 0;
    if (recent >= MAX_GUESSES) throw new InputError('too many wrong PINs; wait a minute');
    if (pin !== options.pin) {
      options.wrongGuesses = { count: recent + 1, lastAt: Date.now() };
      await smallRecords.replace(KEY, options);
      throw new InputError('that is not the PIN');
    }
    await smallRecords.remove(KEY);
    clearTimeout(this.timer);
    if (session) {
      this.wipe(session, session.diskette);
      session.settings.isReadOnly = false;
    }
    [this.options, this.session, this.isIdle] = [undefined, undefined, false];
    this.otherTabs.postMessage(null);
    this.emit('change', undefined);
  }

  noteActivity(): void {
    const { options, session, isIdle } = this;
    if (!options || !session) return;
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.reset(session, options), options.idleSeconds * 1000);
    this.isIdle = false;
    if (isIdle) this.emit('change', undefined);
  }

  private begin(session: Session): void {
    const { diskette, connection } = session;
    this.session = session;
    session.settings.isReadOnly = true;
    if (diskette) this.wipe(session, copyOf(diskette));
    if (
      connection.status?.state === 'closed' ||
      session.fallbackFrom ||
      (diskette && session.choice.kind === 'practice')
    )
      void session.dial();
    this.noteActivity();
    this.emit('change', undefined);
  }

  private reset(session: Session, { startsNewConnection }: Stored): void {
    this.wipe(session, session.diskette && copyOf(session.diskette));
    if (startsNewConnection || session.choice.kind === 'practice') void session.dial();
    this.isIdle = true;
    this.emit('change', undefined);
  }

  private wipe(session: Session, diskette: Diskette | undefined): void {
    const { terminal, settings } = session;
    session.macros.stop('the exhibit was reset');
    terminal.diskette = diskette;
    settings.restartWith(settings.overrides);
    session.clearScrollback();
    session.tearOffPaper();
  }
}

/** Visitors work on a copy, which is never stored. */
const copyOf = (diskette: Diskette): Diskette =>
  new MemoryDiskette(diskette.names().map((name) => [name, diskette.read(name) ?? '']));

export const exhibit = new Exhibit();
