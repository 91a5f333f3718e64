import { InputError } from '../core/input-error.ts';
import { isLinkChoice, isSameHost, type LinkChoice } from '../links/choice.ts';
import { randomId } from '../links/random-id.ts';
import { entryFor } from '../registry.ts';
import type { Setup, Setups } from '../store/setups.ts';
import { Emitter } from './emitter.ts';
import type { Environment } from './environment.ts';
import { StoredFiles } from './files/stored-files.ts';
import { RecordingList } from './recording-list.ts';
import { Autosave } from './saved/autosave.ts';
import { loadSession, listSessions, type SavedSession } from './saved/load.ts';
import { partsForNew, partsForSaved } from './session-parts.ts';
import { Session, type SessionStart } from './session.ts';

export const MAX_SESSIONS = 8;

interface ManagerEvents {
  change: undefined;
  opened: Session;
  notice: string;
}

/** The terminals that are open in this page, and the one in front. */
export class SessionManager extends Emitter<ManagerEvents> {
  /** In the order that they were opened. */
  sessions: readonly Session[] = [];
  /** Undefined while the first screen shows. */
  active: Session | undefined;
  /** The sessions that have had output since they were last in front. */
  readonly unread = new Set<Session>();
  readonly recordings: RecordingList;
  readonly files: StoredFiles;

  private readonly saving = new Map<Session, { autosave: Autosave; release?(): void }>();
  /** Terminals are opened one at a time, so that a double tap finds the first tap's. */
  private opening: Promise<unknown> = Promise.resolve();
  private openingAnother: Promise<void> | undefined;

  constructor(readonly environment: Environment) {
    super();
    this.recordings = new RecordingList(environment.device);
    this.files = new StoredFiles(environment.device, environment.claim);
  }

  get setups(): Setups {
    return this.environment.setups;
  }

  /**
   * Opens the saved terminals that no page has open. If there are none, gives the setup
   * that was last used in another tab.
   */
  restore(): Promise<Setup | undefined> {
    return this.inTurn(async () => {
      const stored = await listSessions(this.environment);
      const ids = stored
        .map(({ id }) => id)
        .filter((id) => !this.sessions.some((session) => session.id === id));
      const releases = await Promise.all(ids.map((id) => this.environment.claim(id)));
      const before = this.sessions;
      for (const [index, id] of ids.entries()) {
        const release = releases[index];
        if (release && !(await this.restoreOne(id, release))) release();
      }
      const latest = [...this.sessions].sort((a, b) => a.usedAt - b.usedAt).at(-1);
      this.activate(before.length > 0 ? this.active : latest);
      return latest ? undefined : this.setups.get(stored.at(-1)?.setupId ?? '');
    });
  }

  setupFor(modelId: string): Setup {
    return this.setups.defaultFor(modelId, entryFor(modelId).name);
  }

  /** Brings a setup's terminal to the front, or opens one. With no `link`, on the setup's own. */
  open(setup: Setup, link?: LinkChoice, preset?: string): Promise<void> {
    return this.inTurn(async () => {
      const ofSetup = this.sessions.filter((session) => session.setup.id === setup.id);
      const same = ofSetup.find(({ choice }) => !link || isSameHost(choice, link));
      if (same) return this.activate(same);
      ofSetup.find((session) => session.losses().length === 0)?.close();
      await this.openNew(setup, link, preset);
    });
  }

  /** Opens a second terminal with this one's setup, link and preset. */
  openAnother(session: Session): Promise<void> {
    const { choice, preset } = session.fallbackFrom ?? session;
    return (this.openingAnother ??= this.inTurn(() =>
      this.openNew(session.setup, choice, preset),
    ).finally(() => (this.openingAnother = undefined)));
  }

  activate(session: Session | undefined): void {
    this.active?.terminal.act((station) => station.releaseAll());
    if (
      session &&
      this.sessions.some((other) => other !== session && other.usedAt >= session.usedAt)
    ) {
      session.usedAt = this.nextTime();
    }
    this.active = session;
    if (session) this.unread.delete(session);
    session?.terminal.refresh();
    this.emit('change', undefined);
  }

  report(problem: unknown): void {
    this.emit('notice', problem instanceof Error ? problem.message : String(problem));
  }

  /** For a page that is hidden, and so may be discarded without another word. */
  saveAll(): void {
    for (const { autosave } of this.saving.values()) autosave.save();
  }

  /** For a page that is closing. It leaves its terminals to the next page, and saves no more. */
  leave(): void {
    for (const { autosave, release } of this.saving.values()) {
      autosave.stop();
      release?.();
    }
  }

  private inTurn<Result>(task: () => Promise<Result>): Promise<Result> {
    const result = this.opening.then(task);
    this.opening = Promise.allSettled([result]);
    return result;
  }

  /** A saved terminal that cannot be opened now stays stored. */
  private async restoreOne(id: string, release: () => void): Promise<boolean> {
    const { environment } = this;
    try {
      if (this.sessions.length >= MAX_SESSIONS) return false;
      const saved = await loadSession(environment, id);
      if (saved)
        this.start({ id, ...(await partsForSaved(environment, id, saved)) }, release, saved);
      return saved !== undefined;
    } catch (error) {
      this.report(`A saved terminal could not be opened: ${(error as Error).message}`);
      return false;
    }
  }

  private async openNew(setup: Setup, link?: LinkChoice, preset?: string): Promise<void> {
    const { environment } = this;
    if (this.sessions.length >= MAX_SESSIONS) {
      throw new InputError(
        `${MAX_SESSIONS} terminals are open, which is the limit. Close one first.`,
      );
    }
    const choice =
      link ?? (isLinkChoice(setup.link) ? setup.link : await environment.defaultLink());
    const id = randomId();
    const [parts, release] = await Promise.all([
      partsForNew(environment, setup, { choice, preset }, this.nextTime()),
      environment.claim(id),
    ]);
    // The setup may have changed while the model was loading.
    const latest = this.setups.get(setup.id) ?? setup;
    this.activate(this.start({ id, ...parts, setup: latest }, release));
  }

  private start(
    parts: Omit<SessionStart, 'recordings' | 'files'>,
    release: (() => void) | undefined,
    saved?: SavedSession,
  ): Session {
    const session = new Session(this.environment, {
      ...parts,
      recordings: this.recordings,
      files: this.files,
    });
    const autosave = new Autosave(session, this.environment, saved);
    this.saving.set(session, { autosave, release });
    session.connection.on('received', () => this.markUnread(session));
    session.connection.on('status', () => this.emit('change', undefined));
    session.on('close', () => void this.remove(session));
    this.sessions = [...this.sessions, session].sort((a, b) => a.openedAt - b.openedAt);
    this.emit('opened', session);
    void session.start(parts.state);
    return session;
  }

  /** The time now, or later if that is needed to keep the order of tabs and of their use. */
  private nextTime(): number {
    return Math.max(Date.now(), ...this.sessions.map(({ usedAt }) => usedAt + 1));
  }

  private markUnread(session: Session): void {
    if (session === this.active || this.unread.has(session)) return;
    this.unread.add(session);
    this.emit('change', undefined);
  }

  private async remove(session: Session): Promise<void> {
    const saving = this.saving.get(session);
    this.saving.delete(session);
    this.sessions = this.sessions.filter((other) => other !== session);
    this.unread.delete(session);
    if (this.active === session) this.active = undefined;
    this.activate(this.active ?? this.sessions.at(-1));
    // If this fails the device tells the user, and the terminal is there again at the next start.
    await Promise.allSettled([saving?.autosave.remove()]);
    saving?.release?.();
  }
}
