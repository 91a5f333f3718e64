import { isIPv6 } from 'node:net';
import * as v from 'valibot';
import { newTarget, type NewTarget } from '../../protocol/app-messages.ts';
import type { DataFolder } from '../data-folder.ts';
import { sha256 } from '../devices.ts';
import { causeOf, quoted } from '../errors.ts';
import { HttpError } from '../http.ts';
import type { Log } from '../log.ts';
import { Records } from '../records.ts';
import { parseTarget } from '../targets/parse-target.ts';
import type { Target } from '../targets/target.ts';
import { ALLOW_SERIAL, type Allowance } from './allow.ts';
import { listSerialPorts } from './serial-ports.ts';

const MAX_ADDED = 100;
const DEFAULT_PORTS: Partial<Record<NewTarget['kind'], number>> = {
  telnet: 23,
  ssh: 22,
  tn3270: 23,
};

/** `path` is the relay's own, from its list of serial ports. */
const addedSchema = v.object({ ...newTarget.entries, path: v.optional(v.string()) });
type Added = v.InferOutput<typeof addedSchema>;

/** A name may differ from another only in case, which some file systems cannot tell. */
const keyOf = (name: string): string => sha256(name).slice(0, 32);

function urlOf({ kind, host, port, user, shared, path }: Added): string {
  const options = [shared && 'shared=true', kind === 'ssh' && 'agent=false']
    .filter(Boolean)
    .join('&');
  const login = kind === 'ssh' ? `${encodeURIComponent(user ?? '')}@` : '';
  const place = kind === 'serial' ? path : `//${login}${isIPv6(host) ? `[${host}]` : host}:${port}`;
  return `${kind}:${place}?${options}`;
}

/** The targets that the owner has named, and those that devices have added. */
export class TargetList {
  all: readonly Target[] = [];

  private readonly records: Records<Added>;

  constructor(
    private named: readonly Target[],
    readonly allowance: Allowance,
    folder: DataFolder,
    private readonly log: Log,
    private readonly onChange: (targets: readonly Target[]) => void,
  ) {
    this.records = new Records(folder, 'targets', () => addedSchema);
  }

  setNamed(named = this.named): void {
    this.named = named;
    const added = this.records.readAll().flatMap(([, record]) => {
      try {
        return named.some(({ name }) => name === record.name) ? [] : this.targetOf(record);
      } catch (error) {
        this.log.event(`an added target is left out: ${causeOf(error)}`);
        return [];
      }
    });
    this.all = [...named, ...added.sort((a, b) => a.name.localeCompare(b.name))];
    this.onChange(this.all);
  }

  async add(given: NewTarget): Promise<void> {
    const record =
      given.kind === 'serial' ? await this.withPath(given) : await this.withPort(given);
    if (this.all.filter(({ isAdded }) => isAdded).length >= MAX_ADDED)
      throw new HttpError(409, `The relay has ${MAX_ADDED} added targets, which is the limit.`);
    this.store(record);
    this.setNamed();
  }

  rename(name: string, newName: string): void {
    const record = this.added(name);
    if (newName === name) return;
    this.store({ ...record, name: newName });
    this.remove(name);
  }

  remove(name: string): void {
    this.added(name);
    this.records.remove(keyOf(name));
    this.setNamed();
  }

  private added(name: string): Added {
    const record = this.records.read(keyOf(name));
    if (record) return record;
    throw new HttpError(
      404,
      `No device has added a target ${quoted(name)}. The owner’s own are changed on the relay.`,
    );
  }

  private store(record: Added): void {
    if (this.all.some(({ name }) => name === record.name))
      throw new HttpError(409, `The relay has a target ${quoted(record.name)} already.`);
    try {
      this.targetOf(record);
    } catch (error) {
      throw new HttpError(400, causeOf(error));
    }
    this.records.write(keyOf(record.name), record);
  }

  private async withPort(given: NewTarget): Promise<Added> {
    const { kind, host, user, port = DEFAULT_PORTS[kind] } = given;
    if (!port) throw new HttpError(400, 'Give a port.');
    if (kind === 'ssh' && !user) throw new HttpError(400, 'Give a user name.');
    if (this.allowance.rules.length === 0)
      throw new HttpError(403, 'The relay was started without --allow.');
    await this.allowance.checkedAddress({ host, port }).catch((error) => {
      throw new HttpError(403, causeOf(error));
    });
    return { ...given, port };
  }

  private async withPath(given: NewTarget): Promise<Added> {
    const ports = this.allowance.rules.includes(ALLOW_SERIAL) ? await listSerialPorts() : [];
    const path = ports.find(({ id }) => id === given.host)?.path;
    if (path) return { ...given, path };
    throw new HttpError(
      403,
      'That is not one of the serial ports that the relay offers. See “keyclick serve --allow serial”.',
    );
  }

  /** The rules are asked at each call, since they and a name's address may both have changed. */
  private targetOf(record: Added): Target {
    const { allowance } = this;
    const target = parseTarget(record.name, urlOf(record), '.');
    const dial: Target['dial'] = async (context, services) => {
      if (record.kind === 'serial' && !allowance.rules.includes(ALLOW_SERIAL))
        throw new Error('The relay’s owner no longer allows serial ports to be added.');
      return target.dial(context, {
        ...services,
        checkedAddress: (endpoint) => allowance.checkedAddress(endpoint),
      });
    };
    return { ...target, isAdded: true, dial };
  }
}
