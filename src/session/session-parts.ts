import { InputError } from '../core/input-error.ts';
import { isObject } from '../core/is-object.ts';
import type { Model } from '../core/model.ts';
import { readSnapshot, type Snapshot } from '../core/snapshot.ts';
import { loadModel } from '../registry.ts';
import { readSetup } from '../store/setup.ts';
import type { Setup } from '../store/setups.ts';
import { overridesFor, type Environment } from './environment.ts';
import { emptyLogs, keepDamaged, type SavedSession } from './saved/load.ts';
import type { Destination, SessionState } from './saved/record.ts';
import type { SessionStart } from './session.ts';

type Parts = Omit<SessionStart, 'id' | 'recordings' | 'files'>;

/** What a session is made from, for a terminal that is opened now. */
export async function partsForNew(
  environment: Environment,
  setup: Setup,
  { choice, preset }: Destination,
  now: number,
): Promise<Parts> {
  const model = await loadModel(setup.model);
  const state: SessionState = {
    setupId: setup.id,
    model: model.id,
    name: setup.name,
    openedAt: now,
    usedAt: now,
    choice,
    preset,
    host: choice.kind === 'local' ? undefined : { choice, preset },
    isFallback: false,
    overrides: await overridesFor(environment, model, choice, preset),
    setByHost: [],
    picture: [],
  };
  return {
    model,
    setup,
    state,
    logs: emptyLogs(),
    diskette: await disketteFor(environment, model),
  };
}

/** The same, for one that an earlier page saved. It opens even if its setup has been deleted. */
export async function partsForSaved(
  environment: Environment,
  id: string,
  { state, logs }: SavedSession,
): Promise<Parts> {
  const known = environment.setups.get(state.setupId);
  const model = await loadModel(state.model || known?.model);
  const snapshot = await checkedSnapshot(environment, id, model, state);
  const setup = known?.model === model.id ? known : standInSetup(model, state);
  return { model, setup, state, snapshot, logs, diskette: await disketteFor(environment, model) };
}

async function checkedSnapshot(
  { device }: Environment,
  id: string,
  model: Model,
  state: SessionState,
): Promise<Snapshot | undefined> {
  try {
    return state.snapshot === undefined ? undefined : readSnapshot(model, state.snapshot);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    await keepDamaged(device, id, { ...state, problem: error.message });
    return undefined;
  }
}

function standInSetup(model: Model, { setupId, name, snapshot }: SessionState): Setup {
  const settings = isObject(snapshot) && isObject(snapshot.stored) ? snapshot.stored : {};
  return { ...readSetup(setupId, { model: model.id, name: name || model.name }), settings };
}

const disketteFor = async (environment: Environment, model: Model): Promise<Parts['diskette']> =>
  model.diskette ? environment.loadDiskette() : undefined;
