import type { Diskette } from '../core/diskette.ts';
import type { Link } from '../core/link.ts';
import type { Model } from '../core/model.ts';
import type { Values } from '../core/settings.ts';
import type { Snapshot } from '../core/station.ts';
import type { LinkChoice } from '../links/choice.ts';
import { findRelay } from '../links/paired-relays.ts';
import type { Setup, Setups } from '../store/setups.ts';
import { Terminal } from './terminal.ts';
import { storedFor, StoredSettings } from './stored-settings.ts';

export interface SessionStart {
  id: string;
  setup: Setup;
  choice: LinkChoice;
  overrides: Values;
  snapshot?: Snapshot;
  diskette?: Diskette;
}

/** The settings that a link needs of a model: a preset's, or just to be on line. */
export async function overridesFor(
  model: Model,
  choice: LinkChoice,
  preset?: string,
): Promise<Values> {
  if (choice.kind === 'local' || choice.kind === 'practice') preset ??= choice.kind;
  if (choice.kind === 'relay' && !preset) {
    const relay = await findRelay(choice.relay).catch(() => undefined);
    const target = relay?.targets.find(({ name }) => name === choice.target);
    if (target?.kind === 'shell') preset = 'unix';
  }
  return preset ? model.presets[preset].settings : { online: true };
}

/** One open terminal of the app: a live terminal that belongs to a setup and dials its link. */
export class Session extends Terminal {
  readonly id: string;
  readonly diskette: Diskette | undefined;
  choice: LinkChoice;

  private readonly stored: StoredSettings;
  private dialling = 0;

  constructor(
    model: Model,
    private readonly setups: Setups,
    { id, setup, choice, overrides, snapshot, diskette }: SessionStart,
  ) {
    super(model, { settings: storedFor(model, setup, overrides), snapshot, diskette });
    this.id = id;
    this.diskette = diskette;
    this.choice = choice;
    this.stored = new StoredSettings(this, setups, setup, overrides);
    if (snapshot) this.stored.noteChangesSince(snapshot.stored);
    this.on('callWanted', () => void this.dial());
  }

  get setup(): Setup {
    return this.stored.setup;
  }
  get overrides(): Values {
    return this.stored.overrides;
  }
  get awaitingRecall(): Values {
    return this.stored.awaitingRecall;
  }
  get name(): string {
    return this.setup.name;
  }

  override setSwitches(changes: Values): void {
    this.stored.keepAwaiting((name) => !(name in changes));
    super.setSwitches(changes);
  }

  /** Hangs up, takes on the settings that the new link needs, and opens it. */
  async connect(choice: LinkChoice, preset?: string): Promise<void> {
    const overrides = await overridesFor(this.model, choice, preset);
    this.detach();
    this.choice = choice;
    this.stored.override(overrides);
    if (this.setups.get(this.setup.id)) this.setups.setLink(this.setup.id, choice);
    await this.dial();
  }

  /** Opens the chosen link again, or with a checkpoint takes up an earlier page's connection. */
  async dial(checkpoint?: unknown): Promise<void> {
    const { choice } = this;
    const attempt = ++this.dialling;
    if (choice.kind === 'local') return this.detach();
    const owed = checkpoint ? this.finishSavedWork() : undefined;
    this.detach({ state: checkpoint ? 'resuming' : 'connecting' });
    try {
      const link = await this.createLink(choice, checkpoint);
      if (owed) link.resend?.(owed);
      if (attempt === this.dialling) this.attach(link);
    } catch (error) {
      if (attempt === this.dialling)
        this.detach({ state: 'closed', detail: (error as Error).message });
    }
  }

  disconnect(): void {
    this.dialling++;
    this.detach({ state: 'closed', detail: 'You hung up.' });
  }

  override close(): void {
    this.dialling++;
    super.close();
  }

  private async createLink(
    choice: Exclude<LinkChoice, { kind: 'local' }>,
    checkpoint: unknown,
  ): Promise<Link> {
    if (choice.kind !== 'practice') {
      return (await import('../links/create-link.ts')).createLink(choice, checkpoint);
    }
    const { createPracticeLink } = await import('../links/practice-link.ts');
    return createPracticeLink(this.model.id, this.station.emulator.settings, checkpoint);
  }
}
