import { openSocket, socketHost } from './socket.ts';
import type { Endpoint } from './target-url.ts';
import type { TargetContext, TargetServices, Host } from './target.ts';

export async function dialTcp(
  endpoint: Endpoint,
  context: TargetContext,
  services: TargetServices,
): Promise<Host> {
  const socket = await openSocket(endpoint, context, services);
  socket.on('data', context.data);
  return {
    ...socketHost(socket, context),
    sendBreak: () => context.notice('A tcp:// target cannot carry BREAK. Use telnet:// for that.'),
  };
}
