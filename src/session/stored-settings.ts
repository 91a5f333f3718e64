import type { Model } from '../core/model.ts';
import { usableValues, type Value, type Values } from '../core/settings.ts';
import type { Setup, Setups } from '../store/setups.ts';
import type { Terminal } from './terminal.ts';

/** Keeps what a terminal has stored in step with its setup, whichever of the two changes. */
export class StoredSettings {
  /** The settings that were changed elsewhere and not yet recalled, with their values in use. */
  awaitingRecall: Values = {};

  constructor(
    private readonly terminal: Terminal,
    private readonly setups: Setups,
    /** As last seen. It stays if the setup is deleted, since the terminal goes on working. */
    public setup: Setup,
    /**
     * What the link's preset lays over the setup. They count as stored, but are not written to the
     * setup, so a visit to local mode leaves the user's own settings as they were.
     */
    public overrides: Values,
  ) {
    terminal.on('change', () => this.keepAwaiting((name, value) => this.inUse[name] === value));
    terminal.on('store', (changes) => this.store(changes));
    terminal.on(
      'close',
      setups.subscribe(() => this.followSetup()),
    );
  }

  /** Lays other overrides over the setup, and puts all that they or the old ones touch to use. */
  override(overrides: Values): void {
    const affected = { ...this.overrides, ...overrides };
    this.overrides = overrides;
    this.restock();
    this.terminal.configure(only(this.terminal.station.stored, (name) => name in affected));
  }

  noteChangesSince(before: Values): void {
    const { awaitingRecall } = this;
    const { stored } = this.terminal.station;
    this.awaitingRecall = only(
      this.inUse,
      (name, value) => value !== stored[name] && (value === before[name] || name in awaitingRecall),
    );
  }

  keepAwaiting(keep: (name: string, value: Value) => boolean): void {
    if (Object.entries(this.awaitingRecall).every(([name, value]) => keep(name, value))) return;
    this.awaitingRecall = only(this.awaitingRecall, keep);
  }

  private get inUse(): Values {
    return this.terminal.station.emulator.settings;
  }

  /** A key that stores every setting must not undo what another device did to those left alone. */
  private store(given: Values): void {
    const { model, station } = this.terminal;
    const changes = only(given, (name, value) => value !== this.awaitingRecall[name]);
    const stored = storedFor(model, this.setup, this.overrides);
    const spared = only(stored, (name) => name in given && !(name in changes));
    station.replaceStored({ ...station.stored, ...spared });
    this.overrides = only(this.overrides, (name) => !(name in changes));
    if (this.setups.get(this.setup.id)) this.setups.storeSettings(this.setup.id, changes);
  }

  /** A change from elsewhere reaches the stored settings, and waits there for the next recall. */
  private followSetup(): void {
    const { terminal } = this;
    const setup = this.setups.get(this.setup.id);
    if (!setup || setup === this.setup) return;
    const [before, awaited] = [terminal.station.stored, Object.keys(this.awaitingRecall).length];
    this.setup = setup;
    this.restock();
    this.noteChangesSince(before);
    if (awaited === 0 && Object.keys(this.awaitingRecall).length > 0) {
      terminal.notify(
        `${setup.name} has new stored settings. Recall, under Settings, puts them to use.`,
      );
    }
    terminal.act(() => undefined);
  }

  private restock(): void {
    const { model, station } = this.terminal;
    station.replaceStored(storedFor(model, this.setup, this.overrides));
  }
}

function only(values: Values, keep: (name: string, value: Value) => boolean): Values {
  return Object.fromEntries(Object.entries(values).filter(([name, value]) => keep(name, value)));
}

export function storedFor(model: Model, setup: Setup, overrides: Values): Values {
  return usableValues(model.settings, { ...setup.settings, ...overrides });
}
