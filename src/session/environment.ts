import type { Diskette } from '../core/diskette.ts';
import type { Link } from '../core/link.ts';
import type { Model } from '../core/model.ts';
import type { Values } from '../core/settings.ts';
import type { LinkChoice } from '../links/choice.ts';
import { createLink } from '../links/create-link.ts';
import { findRelay } from '../links/paired-relays.ts';
import { createPracticeLink } from '../links/practice-link.ts';
import type { TargetInfo } from '../protocol/relay-messages.ts';
import { device, type DeviceStorage } from '../store/device.ts';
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
  /** From an earlier page's link, to take up its connection. `{takes}` names another device's. */
  checkpoint?: unknown;
}

/** All that sessions use of the page around them. A test gives its own. */
export interface Environment {
  setups: Setups;
  device: DeviceStorage;
  unsaved: Unsaved;
  claim: Claim;
  createLink(request: LinkRequest): Promise<Link>;
  /** The link for a setup that names none. */
  defaultLink(): Promise<LinkChoice>;
  /** What is known of a relay's target. */
  targetOf(choice: LinkChoice): Promise<TargetInfo | undefined>;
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
    async targetOf(choice) {
      if (choice.kind !== 'relay') return undefined;
      const relay = await findRelay(choice.relay).catch(() => undefined);
      return relay?.targets.find(({ name }) => name === choice.target);
    },
    loadDiskette: () => (diskette ??= loadDiskette(report)),
  };
}

/** The preset that a kind of target brings with it. */
const OWN_PRESETS: Partial<Record<TargetInfo['kind'], string>> = { shell: 'unix', ssh: 'unix' };

/** A tn3270 target accepts only the tn3270 presets. */
export function presetFor(
  target: TargetInfo | undefined,
  chosen: string | undefined,
): string | undefined {
  if (target?.kind === 'tn3270') return chosen?.startsWith('tn3270') ? chosen : 'tn3270';
  return chosen ?? (target && OWN_PRESETS[target.kind]);
}

/** The settings that a link needs of a model: a preset's, or just to be on line. */
export async function overridesFor(
  environment: Environment,
  model: Model,
  choice: LinkChoice,
  preset?: string,
): Promise<Values> {
  const isBuiltIn = choice.kind === 'local' || choice.kind === 'practice';
  const target = await environment.targetOf(choice);
  const name = presetFor(target, preset) ?? (isBuiltIn ? choice.kind : undefined);
  const { settings, overTelnet } = model.presets[name ?? ''] ?? { settings: { online: true } };
  const mayHaveParity = (target?.kind === 'telnet' || target?.kind === 'tcp') && !target.modern;
  return { ...settings, ...(mayHaveParity && overTelnet) };
}
