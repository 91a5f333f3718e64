// A terminal's settings have three layers: the stored setup, the overrides that the link lays over
// it, and what is in use. The station's `stored` settings are the first two together.
import type { Model } from '../core/model.ts';
import { usableValues, type Value, type Values } from '../core/settings.ts';
import type { Setup, Setups } from '../store/setups.ts';
import { Emitter } from './emitter.ts';
import type { SessionState } from './saved/record.ts';
import type { Terminal } from './terminal.ts';

type SavedSettings = Pick<SessionState, 'overrides' | 'recalled' | 'setByHost'>;

/** Keeps a terminal's settings in step with its setup, whichever of the two changes. */
export class SessionSettings extends Emitter<{ notice: string }> {
  /** What the link's preset or a practice host has set. None of it reaches the setup. */
  overrides: Values;
  /** True while the host is a practice host, whose changes are never stored. */
  isHostTemporary = false;
  /** True in an exhibit. What a visitor stores lasts only until the terminal is reset. */
  isReadOnly = false;

  /**
   * The stored values as this terminal last put them to use. One that differs from the value in use
   * was changed here. One that differs from the stored value was changed elsewhere.
   */
  private recalled: Record<string, Value>;
  /** The settings in use whose last change was the host's, and not the operator's. */
  private readonly setByHost: Set<string>;
  private lastSeen: Values;
  private isOperating = false;

  constructor(
    private readonly terminal: Terminal,
    private readonly setups: Setups,
    /** As last seen. It stays if the setup is deleted, since the terminal goes on working. */
    public setup: Setup,
    saved: SavedSettings,
  ) {
    super();
    this.overrides = saved.overrides;
    this.recalled = { ...this.stored, ...saved.recalled };
    this.setByHost = new Set(saved.setByHost);
    this.lastSeen = { ...this.inUse };
    this.refreshStored();
    const setOperating = (isOperating: boolean) => (): void => {
      this.noteChanges();
      this.isOperating = isOperating;
    };
    terminal.on('stroke', setOperating(true));
    terminal.on('configure', setOperating(true));
    terminal.on('operatorDone', setOperating(false));
    terminal.on('change', () => this.noteChanges());
    terminal.on('store', (values) => this.storeFromEmulator(values));
    terminal.on('powerOn', () => {
      this.recalled = { ...this.stored };
      this.lastSeen = { ...this.inUse };
      this.setByHost.clear();
    });
  }

  get inUse(): Values {
    return this.terminal.station.emulator.settings;
  }

  get stored(): Values {
    return this.terminal.station.stored;
  }

  /** The stored values that were changed elsewhere and are not yet in use. */
  get awaitingRecall(): Values {
    const { inUse, recalled } = this;
    return only(
      this.stored,
      (name, value) => value !== inUse[name] && inUse[name] === recalled[name],
    );
  }

  /** The values in use that Store would write. */
  get unstored(): Values {
    return only(
      this.inUse,
      (name, value) => value !== this.stored[name] && this.isOwn(name, value),
    );
  }

  get hasUnstored(): boolean {
    return Object.keys(this.unstored).length > 0;
  }

  /** Changes settings in use and stores them, as moving a real switch does. */
  store(changes: Values): void {
    if (!this.isReadOnly) this.write(changes);
    this.terminal.configure(changes);
  }

  /** Takes up a change to the setup, made here, in another tab, by an import or by sync. */
  followSetup(): void {
    const setup = this.setups.get(this.setup.id);
    if (!setup || setup === this.setup || setup.model !== this.setup.model) return;
    const awaited = this.awaitingRecall;
    this.setup = setup;
    this.refreshStored();
    this.recallWhatIsSafe(awaited);
  }

  /** Puts changes from elsewhere to use, except those that would disturb a live connection. */
  recallWhatIsSafe(alreadyTold: Values = {}): void {
    const { model, connection } = this.terminal;
    const isConnected = connection.status !== undefined && connection.status.state !== 'closed';
    const mustWait = (name: string): boolean =>
      isConnected && model.connectionSettings.includes(name);
    this.use(only(this.awaitingRecall, (name) => !mustWait(name)));
    const waiting = Object.keys(this.awaitingRecall);
    if (waiting.every((name) => name in alreadyTold)) return;
    const labels = waiting.map((name) => model.settings[name].label).join(', ');
    this.emit(
      'notice',
      `${this.setup.name} was changed elsewhere (${labels}). That takes effect at the next connection, or with Recall under Settings.`,
    );
  }

  /** Before a connection that keeps the screen: puts the overrides and all that waits to use. */
  applyOverrides(overrides = this.overrides): void {
    const affected = overrides === this.overrides ? {} : { ...this.overrides, ...overrides };
    this.overrides = overrides;
    this.refreshStored();
    this.use({ ...this.awaitingRecall, ...only(this.stored, (name) => name in affected) });
  }

  /** Resets the terminal for another host. The operator's unstored changes stay in use. */
  restartWith(overrides: Values): void {
    const kept = only(
      this.unstored,
      (name) => !this.isReadOnly && !this.setByHost.has(name) && !(name in overrides),
    );
    this.overrides = overrides;
    this.terminal.restart('ready', storedFor(this.terminal.model, this.setup, overrides));
    this.use(kept);
  }

  /**
   * After the terminal has become a copy of another device's. That one's settings are laid over the
   * setup like a preset, but the function keys and the answerback are this user's own.
   */
  adoptInUse(): void {
    const { settings: table } = this.terminal.model;
    const differing = only(this.inUse, (name, value) => value !== this.stored[name]);
    this.overrides = {
      ...this.overrides,
      ...only(differing, (name) => table[name].kind !== 'text'),
    };
    this.refreshStored();
    this.use(only(this.stored, (name) => name in differing));
  }

  save(): SavedSettings {
    const recalled = only(this.recalled, (name, value) => value !== this.stored[name]);
    return { overrides: this.overrides, recalled, setByHost: [...this.setByHost] };
  }

  private isOwn(name: string, value: Value): boolean {
    return value !== this.recalled[name] && !(this.isHostTemporary && this.setByHost.has(name));
  }

  private use(values: Values): void {
    const changes = only(values, (name, value) => value !== this.inUse[name]);
    if (Object.keys(changes).length > 0) this.terminal.configure(changes);
    else this.terminal.refresh();
  }

  /** A key that stores every setting must write only those that were changed on this terminal. */
  private storeFromEmulator(values: Values): void {
    if (this.isReadOnly) return;
    if (this.isHostTemporary && !this.isOperating) {
      this.overrides = { ...this.overrides, ...values };
      return;
    }
    // The station has taken all of `values` as stored, so those that are not to be are put back.
    this.refreshStored();
    this.noteChanges();
    this.write(only(values, (name, value) => this.isOwn(name, value)));
  }

  private write(changes: Values): void {
    const { id, settings } = this.setup;
    this.overrides = only(this.overrides, (name) => !(name in changes));
    Object.assign(this.recalled, changes);
    if (this.setups.get(id)) this.setups.storeSettings(id, changes);
    this.setup = this.setups.get(id) ?? { ...this.setup, settings: { ...settings, ...changes } };
    this.refreshStored();
  }

  private noteChanges(): void {
    const { inUse, stored, lastSeen } = this;
    let hasChanged = false;
    for (const name in inUse) {
      if (inUse[name] === stored[name]) {
        this.recalled[name] = stored[name];
        this.setByHost.delete(name);
      } else if (inUse[name] !== lastSeen[name]) {
        if (this.isOperating) this.setByHost.delete(name);
        else this.setByHost.add(name);
      }
      hasChanged ||= inUse[name] !== lastSeen[name];
    }
    if (hasChanged) this.lastSeen = { ...inUse };
  }

  private refreshStored(): void {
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

/**
 * The first release did not save what a terminal had recalled. A value in use counts as recalled if
 * the setup once had it, as its default or in an earlier version. Any other was changed here.
 */
export function guessRecalled(terminal: Terminal, setups: Setups, setupId: string): Values {
  const earlier = setups.store.state.history.filter(({ setup }) => setup === setupId);
  return only(
    terminal.station.emulator.settings,
    (name, value) =>
      value === terminal.model.settings[name].default ||
      earlier.some(({ before }) => before[`setting/${name}`] === value),
  );
}
