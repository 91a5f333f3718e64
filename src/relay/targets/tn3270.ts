import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { isIP, type Socket } from 'node:net';
import { connect } from 'node:tls';
import {
  canConvert,
  CANNOT_CONVERT,
  Converter,
  type ConverterEvents,
} from '../../tn3270/converter.ts';
import { causeOf } from '../errors.ts';
import { Tn3270Client } from '../telnet/tn3270-client.ts';
import { openSocket, sendCommand, socketHost } from './socket.ts';
import { describeEndpoint, type Endpoint } from './target-url.ts';
import type { Host, TargetContext, TargetServices } from './target.ts';

const MAX_GREETING = 300;

export interface Tn3270Target extends Endpoint {
  usesTls: boolean;
  /** A PEM file of the authorities to trust, in place of the system's. */
  authorityFile?: string;
  deviceName?: string;
  codePage?: string;
}

async function secure(
  socket: Socket,
  target: Tn3270Target,
  services: TargetServices,
): Promise<Socket> {
  const { host, authorityFile } = target;
  try {
    const ca = authorityFile && (await readFile(authorityFile));
    const secured = connect({ socket, host, servername: isIP(host) ? undefined : host, ca }).on(
      'error',
      () => {},
    );
    await once(secured, 'secureConnect', {
      signal: AbortSignal.timeout(services.dialSeconds * 1000),
    });
    return secured;
  } catch (cause) {
    throw new Error(
      `TLS to ${describeEndpoint(target)} failed: ${causeOf(cause)}. ca=FILE names an authority to trust.`,
      { cause },
    );
  }
}

export async function dialTn3270(
  target: Tn3270Target,
  context: TargetContext,
  services: TargetServices,
): Promise<Host> {
  if (!canConvert(context.terminal)) throw new Error(CANNOT_CONVERT);
  const plain = await openSocket(target, context, services);
  const socket = target.usesTls ? await secure(plain, target, services) : plain;
  let greeting = '';
  const client: Tn3270Client = new Tn3270Client(
    {
      send: (bytes) => sendCommand(socket, bytes),
      record: (record) => converter.receiveRecord(record),
      text(text) {
        if (greeting.length >= MAX_GREETING) return;
        greeting = (greeting + text.replace(/[^!-~]+/g, ' ')).slice(0, MAX_GREETING);
        if (greeting.trim())
          context.hint?.(`The host has not started a 3270 session. It says: ${greeting.trim()}`);
      },
      refused: context.end,
    },
    target.deviceName,
  );
  const events: ConverterEvents = {
    send: (record) => client.sendRecord(record),
    interrupt: () => client.interrupt(),
    write: context.data,
    hint: (text) => context.hint?.(text),
  };
  const converter = new Converter(events, context.terminal, target.codePage);
  socket.on('data', (bytes) => {
    client.receive(bytes);
    converter.paint();
  });
  return {
    ...socketHost(socket, context),
    write(bytes, onWritten) {
      converter.receiveKeys(bytes);
      onWritten();
    },
    sendBreak: () => converter.receiveBreak(),
    terminalChanged: (terminal) =>
      canConvert(terminal) ? converter.setTerminal(terminal) : context.notice(CANNOT_CONVERT),
  };
}
