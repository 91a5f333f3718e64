import type { Frame, LineSettings } from '../../../core/line/types.ts';
import type { Facility } from '../../ibm/line-control.ts';
import { controlsRts, hasModem, hasReverseChannel, type Settings } from '../settings.ts';

// The times of 2.5.2, in milliseconds.
const US_CTS_TIMEOUT = 320;
const OVERSEAS_CTS_TIMEOUT = 1500;
const REVERSE_CHANNEL_CARRIER_GRACE = 160;

export function frameOf({ speed, parity, stopBits }: Settings): Frame {
  return { sendSpeed: speed, receiveSpeed: speed, dataBits: 7, parity, stopBits };
}

export const checksParity = ({ parity }: Settings): boolean =>
  parity === 'odd' || parity === 'even';

export function lineSettingsOf(settings: Settings): LineSettings {
  return {
    frame: frameOf(settings),
    characterBits: 7,
    checksParity: checksParity(settings),
    paced: settings.timing === 'period',
    obeysXoff: false,
  };
}

export function facilityOf(settings: Settings, ignoresModem: boolean): Facility {
  const usesModem = hasModem(settings) && !ignoresModem;
  return {
    rts: !usesModem ? 'ignored' : controlsRts(settings) ? 'controlled' : 'permanent',
    ctsTimeout: settings.language === 'us' ? US_CTS_TIMEOUT : OVERSEAS_CTS_TIMEOUT,
    carrierGrace: hasReverseChannel(settings) ? REVERSE_CHANNEL_CARRIER_GRACE : 0,
  };
}
