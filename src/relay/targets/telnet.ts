import * as codes from '../telnet/codes.ts';
import { DataMarkFilter } from '../telnet/data-mark-filter.ts';
import { Telnet } from '../telnet/telnet.ts';
import { openSocket, sendCommand, socketHost } from './socket.ts';
import type { Endpoint } from './target-url.ts';
import type { TargetContext, TargetServices, Host } from './target.ts';

const { BINARY, ECHO, SUPPRESS_GO_AHEAD, TERMINAL_TYPE, WINDOW_SIZE } = codes;

/** RFC 1091. */
const IS = 0;
const SEND = 1;

export interface TelnetTarget extends Endpoint {
  /** False to answer the host's negotiations and never start one. */
  negotiates: boolean;
  asksForBinary: boolean;
  breakIsInterrupt: boolean;
  hasParity: boolean;
  /** The terminal type to report, in place of the terminal's own. */
  term?: string;
}

export async function dialTelnet(
  target: TelnetTarget,
  context: TargetContext,
  services: TargetServices,
): Promise<Host> {
  const socket = await openSocket(target, context, services);
  let { terminal } = context;
  const sendSize = (): void => {
    const { cols, rows } = terminal;
    telnet.subnegotiate(WINDOW_SIZE, [cols >> 8, cols & 0xff, rows >> 8, rows & 0xff]);
  };
  const marks = new DataMarkFilter(!target.hasParity);
  const telnet: Telnet = new Telnet({
    ours: [BINARY, SUPPRESS_GO_AHEAD, TERMINAL_TYPE, WINDOW_SIZE],
    theirs: [BINARY, SUPPRESS_GO_AHEAD, ECHO],
    send: (bytes) => sendCommand(socket, bytes),
    data: (bytes) => context.data(telnet.theirs.isOn(BINARY) ? bytes : marks.remove(bytes)),
    ourOptionChanged: (option) => option === WINDOW_SIZE && sendSize(),
    subnegotiation(option, [request]) {
      if (option !== TERMINAL_TYPE || request !== SEND) return;
      telnet.subnegotiate(TERMINAL_TYPE, [IS, ...Buffer.from(target.term ?? terminal.type)]);
    },
  });
  if (target.negotiates) {
    const binary = target.asksForBinary ? [BINARY] : [];
    for (const option of [SUPPRESS_GO_AHEAD, ECHO, ...binary]) telnet.theirs.request(option);
    // We send no Go Ahead, and each direction needs its own agreement to that.
    const offers = [SUPPRESS_GO_AHEAD, TERMINAL_TYPE, WINDOW_SIZE, ...binary];
    for (const option of offers) telnet.ours.request(option);
  }
  socket.on('data', (bytes) => telnet.receive(bytes));

  return {
    ...socketHost(socket, context, (bytes) => telnet.encode(bytes)),
    sendBreak: (_ms, isInterrupt) =>
      telnet.command(
        isInterrupt || target.breakIsInterrupt ? codes.INTERRUPT_PROCESS : codes.BREAK,
      ),
    terminalChanged(next) {
      const isResized = next.cols !== terminal.cols || next.rows !== terminal.rows;
      terminal = next;
      if (isResized) sendSize();
    },
  };
}
