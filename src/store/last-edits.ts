// The edits to setups that a page could not store before it closed are made by the next page.
import * as v from 'valibot';
import { isRegister, PlainObject } from './check-state.ts';
import { overwrite, type Registers } from './state.ts';
import { lateEdit, type Store } from './store.ts';
import { unsaved as pageUnsaved, type Unsaved } from './unsaved.ts';

const NAME = 'setups';
/** Where the first release leaves its edits. */
const EARLIER_KEY = 'keyclick-edits-v1';
const WHAT = 'the last changes to your setups';

const LastEdits = v.object({ registers: PlainObject });
type LastEdits = v.InferOutput<typeof LastEdits>;

/** Takes the edits that earlier pages left, once the store is loaded, and leaves this page's own. */
export function keepLastEdits(store: Store, unsaved = pageUnsaved): void {
  const item = unsaved.keep(NAME, () => lastEditsOf(store));
  let hasTaken = false;

  const take = (closedOnly: boolean): void => {
    const left = [
      ...unsaved.takeItem(EARLIER_KEY, PlainObject, WHAT).map((registers) => ({ registers })),
      ...unsaved.take(NAME, LastEdits, WHAT, { closedOnly }),
    ];
    for (const edits of left) makeEdits(store, edits, unsaved);
    if (left.length > 0) item.write();
  };
  const onStoreChange = (): void => {
    if (store.problem) item.write();
    else item.refresh();
    if (hasTaken || !store.isLoaded) return;
    hasTaken = true;
    take(false);
  };

  store.subscribe(onStoreChange);
  unsaved.onChangeElsewhere(() => hasTaken && take(true));
  onStoreChange();
}

function lastEditsOf(store: Store): LastEdits | undefined {
  // What sync brought has no `editedAt`, and will come again.
  const edits = store.unstored().filter(([, { editedAt }]) => editedAt !== undefined);
  if (edits.length === 0) return undefined;
  return { registers: Object.fromEntries(edits) };
}

function makeEdits(store: Store, { registers }: LastEdits, unsaved: Unsaved): void {
  if (!Object.values(registers).every(isRegister)) unsaved.setAside(NAME, registers, WHAT);
  void store.update((state) => {
    const latest: Registers = {};
    for (const [key, register] of Object.entries(registers)) {
      const edit = isRegister(register) && lateEdit(register, state.registers[key]);
      if (edit) latest[key] = edit;
    }
    overwrite(state, latest, 'edit', store.now());
  });
}
