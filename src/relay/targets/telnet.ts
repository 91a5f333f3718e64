import * as codes from '../telnet/codes.ts';
import { DataMarkFilter } from '../telnet/data-mark-filter.ts';
import type { OptionNegotiator } from '../telnet/options.ts';
import { Telnet } from '../telnet/telnet.ts';
import { openSocket, sendCommand, socketHost } from './socket.ts';
import type { Endpoint } from './target-url.ts';
import type { TargetContext, TargetServices, Host } from './target.ts';

const { BINARY, ECHO, SUPPRESS_GO_AHEAD, TERMINAL_TYPE, WINDOW_SIZE } = codes;

/** RFC 1091. */
const IS = 0;
const SEND = 1;

/** How long a host may stay silent before we offer options. SIMH looks for a caller once a second. */
const SILENCE_MS = 2000;

const withLineFeeds = (bytes: Uint8Array): Buffer =>
  Buffer.from(Buffer.from(bytes).toString('latin1').replace(/\r\n?/g, '\r\n'), 'latin1');

/** What a tty would echo. A key's escape sequence and other controls are not shown. */
function echoOf(bytes: Uint8Array): Buffer {
  const typed = withLineFeeds(bytes).toString('latin1');
  const shown = typed.replace(/\x1b.*|[^ -~\r\n\t\b\x7f]/gs, '').replace(/[\b\x7f]/g, '\b \b');
  return Buffer.from(shown, 'latin1');
}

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
  let refusesEcho = false;
  const sendSize = (): void => {
    const { cols, rows } = terminal;
    telnet.subnegotiate(WINDOW_SIZE, [cols >> 8, cols & 0xff, rows >> 8, rows & 0xff]);
  };
  const marks = new DataMarkFilter(!target.hasParity);
  const telnet: Telnet = new Telnet({
    ours: [BINARY, SUPPRESS_GO_AHEAD, TERMINAL_TYPE, WINDOW_SIZE],
    theirs: [BINARY, SUPPRESS_GO_AHEAD, ECHO],
    send: (bytes) => sendCommand(socket, bytes),
    data: (bytes) =>
      context.data(telnet.theirs.isOn(BINARY) || terminal.isBinary ? bytes : marks.remove(bytes)),
    echoChanged: (willEcho) => (refusesEcho = !willEcho),
    ourOptionChanged: (option) => option === WINDOW_SIZE && sendSize(),
    subnegotiation(option, [request]) {
      if (option !== TERMINAL_TYPE || request !== SEND) return;
      telnet.subnegotiate(TERMINAL_TYPE, [IS, ...Buffer.from(target.term ?? terminal.type)]);
    },
  });
  const askForBinary = (): void => {
    if (target.asksForBinary) for (const side of [telnet.theirs, telnet.ours]) side.request(BINARY);
  };
  const offerOptions = (): void => {
    for (const option of [SUPPRESS_GO_AHEAD, ECHO]) telnet.theirs.request(option);
    // We send no Go Ahead, and each direction needs its own agreement to that.
    for (const option of [SUPPRESS_GO_AHEAD, TERMINAL_TYPE, WINDOW_SIZE])
      telnet.ours.request(option);
    askForBinary();
  };
  // Simulators hand a negotiation that they did not start to their guest, so the host speaks first.
  const silence = target.negotiates ? setTimeout(offerOptions, SILENCE_MS).unref() : undefined;
  socket.once('data', () => {
    clearTimeout(silence);
    askForBinary();
  });
  socket.on('data', (bytes) => telnet.receive(bytes));
  /** The sides that are binary only for the length of a file transfer. */
  let borrowed: OptionNegotiator[] = [];
  const setBinary = (isOn: boolean): void => {
    for (const side of borrowed) side.withdraw(BINARY);
    borrowed = isOn ? [telnet.theirs, telnet.ours].filter((side) => !side.isOn(BINARY)) : [];
    for (const side of borrowed) side.request(BINARY);
  };
  const encode = (bytes: Uint8Array): Uint8Array => {
    const isLineMode = refusesEcho && !telnet.ours.isOn(BINARY) && !terminal.isBinary;
    if (isLineMode && !terminal.showsTyping) context.data(echoOf(bytes));
    return telnet.encode(isLineMode ? withLineFeeds(bytes) : bytes);
  };
  return {
    ...socketHost(socket, context, encode),
    sendBreak: (_ms, isInterrupt) =>
      telnet.command(
        isInterrupt || target.breakIsInterrupt ? codes.INTERRUPT_PROCESS : codes.BREAK,
      ),
    terminalChanged(next) {
      const isResized = next.cols !== terminal.cols || next.rows !== terminal.rows;
      if (next.isBinary !== terminal.isBinary && target.negotiates)
        setBinary(next.isBinary === true);
      terminal = next;
      if (isResized) sendSize();
    },
  };
}
