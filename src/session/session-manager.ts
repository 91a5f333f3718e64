import type { Diskette } from '../core/diskette.ts';
import { InputError } from '../core/input-error.ts';
import { isLinkChoice, type LinkChoice } from '../links/choice.ts';
import { findRelay } from '../links/paired-relays.ts';
import { entryFor, loadModel } from '../registry.ts';
import type { Setup, Setups } from '../store/setups.ts';
import { Emitter } from './emitter.ts';
import { claimSession, forgetSession, keepSaved, loadSavedSessions } from './saved-sessions.ts';
import type { SavedSession } from './saved-sessions.ts';
import { overridesFor, Session } from './session.ts';
import { attachTools } from './tools.ts';

export const MAX_SESSIONS = 8;

interface DeskEvents {
  change: undefined;
  opened: Session;
  notice: string;
}

/** The terminals that are open in this page, and the one in front. */
export class SessionManager extends Emitter<DeskEvents> {
  sessions: readonly Session[] = [];
  /** Undefined while the first screen shows. */
  active: Session | undefined;
  /** The sessions that have had output since they were last in front. */
  readonly unread = new Set<Session>();

  private readonly usedAt = new WeakMap<Session, number>();
  private diskette: Promise<Diskette> | undefined;

  constructor(readonly setups: Setups) {
    super();
  }

  /** Opens the terminals of the last visit. Gives the last one's setup if another tab has them. */
  async restore(): Promise<Setup | undefined> {
    const saved = (await loadSavedSessions()).slice(-MAX_SESSIONS);
    const claims = await Promise.all(saved.map(({ id }) => claimSession(id)));
    for (const [index, one] of saved.entries()) {
      const [release, setup] = [claims[index], this.setups.get(one.setupId)];
      if (!release) continue;
      if (setup) await this.start(setup, one, release).catch((error) => this.report(error));
      else forgetSession(one.id);
    }
    return this.active ? undefined : this.setups.get(saved.at(-1)?.setupId ?? '');
  }

  setupFor(modelId: string): Setup {
    return this.setups.defaultFor(modelId, entryFor(modelId).name);
  }

  /** Brings a setup's terminal to the front, or opens one. With no `link`, on the setup's own. */
  async open(setup: Setup, link?: LinkChoice, preset?: string): Promise<void> {
    const ofSetup = this.sessions.filter((session) => session.setup.id === setup.id);
    const same = ofSetup.find(
      ({ choice }) => !link || JSON.stringify(choice) === JSON.stringify(link),
    );
    if (same) return this.activate(same);
    // One that reaches no real host has nothing to lose.
    ofSetup.find(({ choice, link }) => !link || choice.kind === 'practice')?.close();
    await this.openAnother(setup, link, preset);
  }

  async openAnother(setup: Setup, link?: LinkChoice, preset?: string): Promise<void> {
    if (this.sessions.length >= MAX_SESSIONS) {
      throw new InputError(
        `${MAX_SESSIONS} terminals are open, which is the limit. Close one first.`,
      );
    }
    const choice = link ?? (isLinkChoice(setup.link) ? setup.link : await defaultLink());
    const overrides = await overridesFor(await loadModel(setup.model), choice, preset);
    const id = crypto.getRandomValues(new Uint32Array(2)).join('-');
    await this.start(setup, { id, choice, overrides }, await claimSession(id));
  }

  activate(session: Session | undefined): void {
    this.active?.act((station) => station.releaseAll());
    this.active = session;
    if (session) {
      this.unread.delete(session);
      this.usedAt.set(session, Date.now());
      session.act(() => undefined);
    }
    this.emit('change', undefined);
  }

  report(problem: unknown): void {
    this.emit('notice', problem instanceof Error ? problem.message : String(problem));
  }

  private async start(
    setup: Setup,
    saved: Pick<SavedSession, 'id' | 'choice' | 'overrides'> & Partial<SavedSession>,
    release?: () => void,
  ): Promise<void> {
    const model = await loadModel(setup.model);
    const diskette = model.usesDiskette ? await this.loadDiskette() : undefined;
    // Another release's state may have another shape. The connection is still taken up.
    const snapshot =
      saved.snapshot?.stateVersion === model.stateVersion ? saved.snapshot : undefined;
    const session = new Session(model, this.setups, { ...saved, setup, snapshot, diskette });
    attachTools(session);
    keepSaved(session, () => this.usedAt.get(session) ?? 0);
    session.on('received', () => this.markUnread(session));
    session.on('status', () => this.emit('change', undefined));
    session.on('close', () => {
      release?.();
      this.remove(session);
    });
    this.sessions = [...this.sessions, session];
    this.emit('opened', session);
    this.activate(session);
    if (saved.closed) session.detach({ state: 'closed', detail: saved.closed });
    else void session.dial(saved.checkpoint);
  }

  private loadDiskette(): Promise<Diskette> {
    return (this.diskette ??= import('../store/diskette.ts').then((store) =>
      store.loadDiskette((problem) => this.report(problem)),
    ));
  }

  private markUnread(session: Session): void {
    if (session === this.active || this.unread.has(session)) return;
    this.unread.add(session);
    this.emit('change', undefined);
  }

  private remove(session: Session): void {
    this.sessions = this.sessions.filter((other) => other !== session);
    this.unread.delete(session);
    if (this.active === session) this.active = undefined;
    this.activate(this.active ?? this.sessions.at(-1));
  }
}

/** The first target of the relay that served the app, or else the practice host. */
export async function defaultLink(): Promise<LinkChoice> {
  const target = (await findRelay().catch(() => undefined))?.targets[0]?.name;
  return target ? { kind: 'relay', target } : { kind: 'practice' };
}
