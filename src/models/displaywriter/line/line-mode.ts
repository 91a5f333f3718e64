import type { Frame, LineSettings } from '../../../core/line/types.ts';
import { speedOf, type ModemPort, type Protocol, type Settings, type Setup } from '../settings.ts';
import type { State } from '../state.ts';

/** `ascii` is the 2741 or CMC discipline over a wire of ASCII text. */
export type LineMode = 'tty' | 'correspondence' | 'ascii';

export interface LinkDescription {
  protocol: Protocol;
  speed: number;
  parity: Setup['parity'];
  port: ModemPort;
}

/** The link analysis utilities have a description of their own. */
export function descriptionOf({ settings, analysis }: State): LinkDescription {
  if (!analysis) return sessionDescriptionOf(settings);
  const { linkProtocol: protocol, linkSpeed, linkParity: parity, linkModemPort: port } = settings;
  // No port has a pin for 1/2 SPD, so the port itself runs at the modem's lower rate.
  return { protocol, speed: analysis.signals.halfSpeed ? linkSpeed / 2 : linkSpeed, parity, port };
}

function sessionDescriptionOf(settings: Settings): LinkDescription {
  const { protocol, parity, modemPort: port } = settings;
  return { protocol, speed: speedOf(settings), parity, port };
}

export function lineModeOf({ settings, analysis }: State): LineMode {
  if ((analysis ? settings.linkProtocol : settings.protocol) === 'tty') return 'tty';
  return settings.wire === 'ascii' ? 'ascii' : 'correspondence';
}

export const isSixBit = (state: State): boolean => lineModeOf(state) === 'correspondence';

export function lineSettingsOf(state: State): LineSettings {
  const { speed, parity } = descriptionOf(state);
  const [sendSpeed, receiveSpeed] = [speed, speed];
  const frame: Frame = isSixBit(state)
    ? {
        sendSpeed,
        receiveSpeed,
        dataBits: 6,
        parity: 'odd',
        stopBits: 1,
        mostSignificantFirst: true,
      }
    : {
        sendSpeed,
        receiveSpeed,
        dataBits: 7,
        parity: parity === 'none' ? 'mark' : parity,
        stopBits: speed < 1200 ? 2 : 1,
      };
  return {
    frame,
    characterBits: frame.dataBits,
    checksParity: frame.parity !== 'mark',
    paced: state.settings.timing === 'period',
    obeysXoff: false,
  };
}

/** With the common option the adapter samples CTS alone. */
export function hasCarrier({ dataLink: { modem }, settings }: State): boolean {
  return settings.ctsRlsd === 'common' ? modem.cts : modem.dcd;
}

export function linkStatusOf(state: State): '' | 'READY' | 'CONNECTED' | 'ON-LINE' {
  if (!state.dataLink.dtr) return '';
  if (!state.dataLink.modem.dsr) return 'READY';
  return hasCarrier(state) ? 'ON-LINE' : 'CONNECTED';
}

export const isOnLine = (state: State): boolean => state.dataLink.established && hasCarrier(state);

/** True when keyed data would go out. */
export function maySend(state: State): boolean {
  const { phase, lockedByBreak } = state.discipline;
  if (!isOnLine(state)) return false;
  if (lineModeOf(state) === 'tty') return !lockedByBreak;
  return phase === 'send-originate' || phase === 'send-answer';
}
