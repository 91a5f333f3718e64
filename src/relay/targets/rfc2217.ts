import type { Socket } from 'node:net';
import type { PortSetup } from '../../protocol/app-messages.ts';
import { ControlLines, type Levels } from '../../protocol/control-lines.ts';
import { BINARY, COM_PORT, ECHO, SUPPRESS_GO_AHEAD } from '../telnet/codes.ts';
import { Telnet } from '../telnet/telnet.ts';
import { openSocket, sendCommand, socketHost } from './socket.ts';
import type { Endpoint } from './target-url.ts';
import {
  onClose,
  type SerialWiring,
  type TargetContext,
  type TargetServices,
  type Host,
} from './target.ts';

const SIGNATURE = 0;
const SET_BAUDRATE = 1;
const SET_DATASIZE = 2;
const SET_PARITY = 3;
const SET_STOPSIZE = 4;
const SET_CONTROL = 5;
const NOTIFY_LINESTATE = 6;
const NOTIFY_MODEMSTATE = 7;
const FLOWCONTROL_SUSPEND = 8;
const FLOWCONTROL_RESUME = 9;
const SET_LINESTATE_MASK = 10;
const SET_MODEMSTATE_MASK = 11;
/** Added to a command's number when the server sends it. */
const FROM_SERVER = 100;

const SETTING_NAMES: Readonly<Record<number, string>> = {
  [SET_BAUDRATE]: 'speed',
  [SET_DATASIZE]: 'data bits',
  [SET_PARITY]: 'parity',
  [SET_STOPSIZE]: 'stop bits',
  [SET_CONTROL]: 'flow control',
};
const PARITY = { none: 1, odd: 2, even: 3 };
const NO_FLOW_CONTROL = 1;
const HARDWARE_FLOW_CONTROL = 3;
/** The answers to SET-CONTROL that name a flow control, not a signal: also XON/XOFF, DCD and DSR. */
const FLOW_CONTROLS = [NO_FLOW_CONTROL, HARDWARE_FLOW_CONTROL, 2, 17, 19];
const CONTROL = { break: { on: 5, off: 6 }, dtr: { on: 8, off: 9 }, rts: { on: 11, off: 12 } };
const LINE_FAULTS = { overrun: 0x02, parity: 0x04, framing: 0x08, break: 0x10 } as const;
const ALL_FAULTS = 0x1e;
const MODEM = { cts: 0x10, dsr: 0x20, ring: 0x40, dcd: 0x80 };
const ALL_MODEM_BITS = 0xff;

/** How long dialling waits for the server to answer the BINARY and COM-PORT options. */
const NEGOTIATION_MS = 2000;

/** A serial port on a telnet server. It does not wait for answers to settings, as some never come. */
class RemotePort {
  readonly telnet: Telnet;
  readonly lines = new ControlLines(
    (levels) => this.setLevels(levels),
    () => this.setup,
  );

  private setup: PortSetup;
  private levels: Partial<Levels> = { break: false };
  /** By command: the value last sent, and how many answers are still due. */
  private readonly requested = new Map<number, { value: number[]; due: number }>();

  constructor(
    private readonly socket: Socket,
    private readonly wiring: SerialWiring,
    private readonly context: TargetContext,
  ) {
    this.setup = context.terminal.port;
    this.telnet = new Telnet({
      ours: [BINARY, SUPPRESS_GO_AHEAD, COM_PORT],
      theirs: [BINARY, SUPPRESS_GO_AHEAD, ECHO, COM_PORT],
      send: (bytes) => sendCommand(socket, bytes),
      data: context.data,
      ourOptionChanged: (option, isOn) =>
        option === COM_PORT && (isOn ? this.start() : this.stop()),
      subnegotiation: (option, [command, ...value]) => {
        if (option !== COM_PORT) return;
        // The RFC gives SIGNATURE no number, and both 0 and 100 are taken to mean it.
        if (command % FROM_SERVER === SIGNATURE) this.handleSignature(value);
        else this.handleCommand(command - FROM_SERVER, value);
      },
    });
    for (const option of [BINARY, SUPPRESS_GO_AHEAD]) this.telnet.theirs.request(option);
    for (const option of [BINARY, SUPPRESS_GO_AHEAD, COM_PORT]) this.telnet.ours.request(option);
  }

  change(setup: PortSetup): void {
    if (JSON.stringify(setup) === JSON.stringify(this.setup)) return;
    this.setup = setup;
    this.sendSetup();
  }

  private start(): void {
    this.sendSetup();
    this.requestSetting(SET_CONTROL, this.wiring.rtsCts ? HARDWARE_FLOW_CONTROL : NO_FLOW_CONTROL);
    this.send(SET_LINESTATE_MASK, ALL_FAULTS);
    this.send(SET_MODEMSTATE_MASK, ALL_MODEM_BITS);
    this.levels = { break: false };
    void this.lines.reapply();
  }

  /** With the option off, neither a RESUME nor the answers that are due will come. */
  private stop(): void {
    this.socket.uncork();
    this.requested.clear();
  }

  private sendSetup(): void {
    const { baudRate, dataBits, parity, stopBits } = this.setup;
    this.requestSetting(SET_BAUDRATE, ...[24, 16, 8, 0].map((shift) => (baudRate >> shift) & 0xff));
    this.requestSetting(SET_DATASIZE, dataBits);
    this.requestSetting(SET_PARITY, PARITY[parity]);
    this.requestSetting(SET_STOPSIZE, stopBits);
  }

  private requestSetting(command: number, ...value: number[]): void {
    if (!this.telnet.ours.isOn(COM_PORT)) return;
    this.requested.set(command, { value, due: (this.requested.get(command)?.due ?? 0) + 1 });
    this.send(command, ...value);
  }

  /** The server answers with its port's actual setting. Only the answer to the last request counts. */
  private checkAnswer(command: number, value: number[]): void {
    if (command === SET_CONTROL && !FLOW_CONTROLS.includes(value[0])) return;
    const asked = this.requested.get(command);
    if (!asked || --asked.due > 0) return;
    this.requested.delete(command);
    if (value.join() === asked.value.join()) return;
    this.context.notice(
      `The server’s port did not accept the terminal’s ${SETTING_NAMES[command]}.`,
    );
  }

  /** An empty signature is a request for ours. */
  private handleSignature(theirs: number[]): void {
    if (theirs.length === 0) this.send(SIGNATURE, ...Buffer.from('Keyclick'));
  }

  private setLevels(levels: Levels): void {
    for (const line of ['break', 'dtr', 'rts'] as const) {
      if (levels[line] === this.levels[line] || (line === 'rts' && this.wiring.rtsCts)) continue;
      this.send(SET_CONTROL, levels[line] ? CONTROL[line].on : CONTROL[line].off);
    }
    this.levels = levels;
  }

  private handleCommand(command: number, value: number[]): void {
    const has = (bit: number): boolean => (value[0] & bit) !== 0;
    if (command === FLOWCONTROL_SUSPEND && !this.socket.writableCorked) this.socket.cork();
    if (command === FLOWCONTROL_RESUME) this.socket.uncork();
    if (value.length === 0) return;
    this.checkAnswer(command, value);
    if (command === NOTIFY_MODEMSTATE && this.wiring.hasModemLines) {
      const { cts, dsr, dcd, ring } = MODEM;
      this.context.modem({ cts: has(cts), dsr: has(dsr), dcd: has(dcd), ring: has(ring) });
    }
    if (command === NOTIFY_LINESTATE) {
      const faults = ['break', 'overrun', 'framing', 'parity'] as const;
      // A break is also a framing error, so only the most serious fault is reported.
      const fault = faults.find((name) => has(LINE_FAULTS[name]));
      if (fault) this.context.lineError(fault);
    }
  }

  private send(...bytes: number[]): void {
    this.telnet.subnegotiate(COM_PORT, bytes);
  }
}

export async function dialRfc2217(
  target: Endpoint & SerialWiring,
  context: TargetContext,
  services: TargetServices,
): Promise<Host> {
  const socket = await openSocket(target, context, services);
  const port = new RemotePort(socket, target, context);
  const { telnet, lines } = port;
  const host = socketHost(socket, context, (bytes) => telnet.encode(bytes));
  onClose(context, () => void lines.hangUp());
  await new Promise<void>((resolve) => {
    setTimeout(resolve, NEGOTIATION_MS).unref();
    socket.on('data', (bytes) => {
      telnet.receive(bytes);
      if (telnet.ours.isSettled(BINARY) && telnet.ours.isSettled(COM_PORT)) resolve();
    });
  });
  if (!context.signal.aborted && !telnet.ours.isOn(COM_PORT)) {
    context.notice(
      'The server has not agreed to RFC 2217, so the terminal’s setup does not reach its port.',
    );
  }
  return {
    ...host,
    sendBreak: (ms) => void lines.sendBreak(ms),
    setSignals: (signals) => lines.set(signals),
    terminalChanged: (terminal) => port.change(terminal.port),
  };
}
