import type { Diskette } from '../core/diskette.ts';
import type { Link } from '../core/link.ts';
import type { Model } from '../core/model.ts';
import type { Values } from '../core/settings.ts';
import type { LinkChoice } from '../links/choice.ts';
import { createLink } from '../links/create-link.ts';
import { findRelay } from '../links/paired-relays.ts';
import { createPracticeLink } from '../links/practice-link.ts';
import { device, type Device } from '../store/device.ts';
import { loadDiskette } from '../store/diskette.ts';
import type { Setups } from '../store/setups.ts';
import { unsaved, type Unsaved } from '../store/unsaved.ts';
import { claimSession, type Claim } from './saved/claims.ts';

export type HostChoice = Exclude<LinkChoice, { kind: 'local' }>;

export interface LinkRequest {
  choice: HostChoice;
  model: Model;
  /** The settings in use, which tell a practice host what to expect. */
  settings: Values;
  /** From an earlier page's link, to take up its connection. */
  checkpoint?: unknown;
}

/** All that sessions use of the page around them. A test gives its own. */
export interface Environment {
  setups: Setups;
  device: Device;
  unsaved: Unsaved;
  claim: Claim;
  createLink(request: LinkRequest): Promise<Link>;
  /** The link for a setup that names none. */
  defaultLink(): Promise<LinkChoice>;
  /** The preset that a link brings with it, as a shell does. */
  presetFor(choice: HostChoice): Promise<string | undefined>;
  loadDiskette(): Promise<Diskette>;
}

export function pageEnvironment(setups: Setups, report: (problem: unknown) => void): Environment {
  let diskette: Promise<Diskette> | undefined;
  return {
    setups,
    device,
    unsaved,
    claim: claimSession,
    createLink: ({ choice, model, settings, checkpoint }) =>
      choice.kind === 'practice'
        ? createPracticeLink(model.id, settings, checkpoint)
        : createLink(choice, checkpoint),
    async defaultLink() {
      const target = (await findRelay().catch(() => undefined))?.targets[0]?.name;
      return target ? { kind: 'relay', target } : { kind: 'practice' };
    },
    async presetFor(choice) {
      if (choice.kind !== 'relay') return undefined;
      const relay = await findRelay(choice.relay).catch(() => undefined);
      const target = relay?.targets.find(({ name }) => name === choice.target);
      return target?.kind === 'shell' ? 'unix' : undefined;
    },
    loadDiskette: () => (diskette ??= loadDiskette(report)),
  };
}

/** The settings that a link needs of a model: a preset's, or just to be on line. */
export async function overridesFor(
  environment: Environment,
  model: Model,
  choice: LinkChoice,
  preset?: string,
): Promise<Values> {
  const isBuiltIn = choice.kind === 'local' || choice.kind === 'practice';
  preset ??= isBuiltIn ? choice.kind : await environment.presetFor(choice);
  return model.presets[preset ?? '']?.settings ?? { online: true };
}
