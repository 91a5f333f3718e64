import { BLANK_MACRO, isMacro, unlessBlank, type Macro } from './macro.ts';
import { isText, readSetup, type Setup } from './setup.ts';
import { edit, fieldsBySetup, isSame, addPrefix, type Fields } from './state.ts';
import type { Store } from './store.ts';

export type { Setup };

/** The user's setups. Each is the same object for as long as it does not change. */
export class Setups {
  private byId = new Map<string, Setup>();
  private revision = -1;

  constructor(readonly store: Store) {}

  /** In order of name. */
  list(): Setup[] {
    return [...this.current().values()].sort(
      (a, b) =>
        a.name.localeCompare(b.name, undefined, { numeric: true }) || (a.id < b.id ? -1 : 1),
    );
  }

  get(id: string): Setup | undefined {
    return this.current().get(id);
  }

  /** The setup that a model's picture opens. Every device makes it with the same id and values. */
  defaultFor(model: string, name: string): Setup {
    if (!this.get(model)) this.write(model, { model, defaultName: name });
    return this.get(model) as Setup;
  }

  storeSettings(id: string, changes: Readonly<Record<string, unknown>>): void {
    this.write(id, addPrefix('setting', changes));
  }

  setLink(id: string, link: unknown): void {
    this.write(id, { link });
  }

  /** Changes only the given parts, whatever another tab has done to the others. */
  editMacro(id: string, key: string, changes: Partial<Macro>): void {
    const at = this.store.now();
    const macroKey = `${id}/macro/${key}`;
    void this.store.update((state) => {
      const old = state.registers[macroKey]?.value;
      const macro = { ...(isMacro(old) ? old : BLANK_MACRO), ...changes };
      edit(state, { [macroKey]: unlessBlank(macro) }, at);
    });
  }

  /** Sets fields of one setup. `null` clears one. */
  write(id: string, fields: Fields): void {
    const at = this.store.now();
    void this.store.update((state) => edit(state, addPrefix(id, fields), at));
  }

  /** Calls the listener after any change: here, in another tab, or by sync. */
  subscribe(listener: () => void): () => void {
    return this.store.subscribe(listener);
  }

  /** Resolves once the device is in a sync group, whichever tab joined it. */
  untilInSyncGroup(): Promise<void> {
    return new Promise((resolve) => {
      const check = (): void => this.store.state.group && resolve();
      this.subscribe(check);
      check();
    });
  }

  private current(): Map<string, Setup> {
    const { state, revision } = this.store;
    if (revision === this.revision) return this.byId;
    const previous = this.byId;
    this.revision = revision;
    this.byId = new Map();
    for (const [id, fields] of fieldsBySetup(state)) {
      if (!isText(fields.model)) continue;
      const [old, setup] = [previous.get(id), readSetup(id, fields)];
      this.byId.set(id, old && isSame(old, setup) ? old : setup);
    }
    return this.byId;
  }
}
