// Keeps each whole macro in step with its parts (see ../macro-parts.ts), in a group where some
// devices edit the parts and others, on the first release, edit only the whole.
import { unlessBlank, type Macro } from '../macro.ts';
import { asMacro, changedParts, isPartKey, joinParts, macroKeyOf } from '../macro-parts.ts';
import { partKey, partValues, versionOf, versionsOf, type Version } from '../macro-parts.ts';
import { compareStamps, type Register, type Registers, type Stamp } from '../state.ts';
import { beats, stampAfter } from './stamps.ts';

/** How many wholes a device on the first release may miss, with its edit still told apart. */
const MAX_VERSIONS = 16;

const NO_REGISTER: Register = { value: null, stamp: [0, 0] };

const isSameMacro = (one: Macro, other: Macro): boolean => changedParts(one, other).length === 0;

/** Mends the macros in `merged`, which has the later of `ours` and `theirs` for each register. */
export function mergeMacros(
  merged: Registers,
  ours: Registers,
  theirs: Registers,
  relayTime: number,
): void {
  for (const key of new Set(Object.keys(merged).filter(isPartKey).map(macroKeyOf))) {
    const versions = versionsOf(theirs, key) ?? versionsOf(ours, key);
    const areKnown = [ours, theirs].every((side) => asMacro(side[key]?.value));
    if (!versions || !areKnown) continue;
    takeEditOfWhole(merged, key, ours, theirs);
    takeEditOfWhole(merged, key, theirs, ours);
    renewWhole(merged, key, theirs, versions, relayTime);
  }
}

/** If `side` has a whole that was edited without its parts, edits the parts that it changed. */
function takeEditOfWhole(merged: Registers, key: string, side: Registers, other: Registers): void {
  const whole = side[key] ?? NO_REGISTER;
  const macro = asMacro(whole.value) as Macro;
  const split = versionsOf(side, key) ? side : other;
  if (compareStamps(whole.stamp, split[partKey(key, 'versions')].stamp) <= 0) return;
  if (split === side && isSameMacro(macro, joinParts(side, key))) return;

  const edited = versionOf(macro, whole.stamp[0]);
  const changed = changedParts(baseOf(edited, versionsOf(split, key) as Version[]), edited);
  for (const [part, value] of partValues(split, key, whole.value ? macro : null, changed)) {
    const seen = (split[partKey(key, part)] ?? NO_REGISTER).stamp;
    const stamp = seen[0] === edited.since ? stampAfter(seen, edited.since) : whole.stamp;
    const register = { value, stamp };
    if (beats(register, merged[partKey(key, part)])) merged[partKey(key, part)] = register;
  }
}

/**
 * The version that an edit of the whole most likely started from: of those that existed by then, the
 * newest that differs in the fewest parts. An exact copy of one was brought back over the newest.
 */
function baseOf(edited: Version, versions: readonly Version[]): Version {
  const existing = versions.filter(({ since }) => since <= edited.since);
  if (existing.length === 0) return versions[versions.length - 1];
  const distances = existing.map((version) => changedParts(version, edited).length);
  const least = Math.min(...distances);
  return existing[least === 0 ? 0 : distances.indexOf(least)];
}

/**
 * Makes the whole from the merged parts. Its stamp only just beats the relay's, so an edit that
 * waits on a first-release device beats it in turn, and reaches the group instead of being dropped.
 */
function renewWhole(
  merged: Registers,
  key: string,
  theirs: Registers,
  versions: readonly Version[],
  relayTime: number,
): void {
  const versionsKey = partKey(key, 'versions');
  const macro = joinParts(merged, key);
  const version = versionOf(macro, relayTime);
  const isListed = changedParts(versions[0], version).length === 0;
  const [whole, list] = [theirs[key], theirs[versionsKey]];
  const isCurrent = whole && isSameMacro(macro, asMacro(whole.value) as Macro);
  if (isCurrent && isListed && list && compareStamps(whole.stamp, list.stamp) === 0) {
    Object.assign(merged, { [key]: whole, [versionsKey]: list });
    return;
  }
  const onRelay = laterOf((whole ?? NO_REGISTER).stamp, (list ?? NO_REGISTER).stamp);
  const stamp = laterOf(stampAfter(onRelay, 0), merged[versionsKey].stamp);
  const value = isListed ? versions : [version, ...versions].slice(0, MAX_VERSIONS);
  merged[key] = { value: isCurrent ? whole.value : unlessBlank(macro), stamp };
  merged[versionsKey] = { value, stamp };
}

const laterOf = (one: Stamp, other: Stamp): Stamp => (compareStamps(one, other) > 0 ? one : other);
