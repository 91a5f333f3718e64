import { realpath } from 'node:fs/promises';
import { SerialPort } from 'serialport';
import { causeOf } from '../errors.ts';
import { lockFileHolder, programsHolding } from './port-holders.ts';
import { SerialHost, type Binding } from './serial-host.ts';
import type { SerialWiring, TargetContext, Host } from './target.ts';

export interface SerialTarget extends SerialWiring {
  path: string;
}

/** The connection that holds each port, by real path. `closed` resolves once the port is free. */
const claims = new Map<string, { context: TargetContext; closed: Promise<void> }>();

const inUse = (path: string, holder: string): Error => new Error(`${path} is in use by ${holder}.`);

export async function dialSerial(target: SerialTarget, context: TargetContext): Promise<Host> {
  const { path } = target;
  const device = await realpath(path).catch(() => path);
  const locker = await lockFileHolder(device);
  if (locker) throw inUse(path, locker);
  for (let claim; (claim = claims.get(device)); await claim.closed) {
    if (!claim.context.signal.aborted)
      throw inUse(path, `the paired device “${claim.context.deviceName}”`);
  }

  const host = new SerialHost(SerialPort.binding as Binding, target, context);
  claims.set(device, { context, closed: host.closed.then(() => void claims.delete(device)) });
  try {
    await host.opened;
    return host;
  } catch (cause) {
    const problem = causeOf(cause).replace(/^Error:? /, '');
    if (/Cannot lock|resource busy|Access denied/i.test(problem)) {
      throw inUse(path, await programsHolding(device));
    }
    const advice = /Permission denied/.test(problem) ? ' Add its user to the dialout group.' : '';
    throw new Error(`The relay cannot open the port: ${problem}.${advice}`, { cause });
  }
}
