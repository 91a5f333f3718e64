import type { LineSettings } from '../../../core/line/types.ts';
import type { Facility } from '../../ibm/line-control.ts';
import { canPace, lineControlOf, obeysXoff, type Settings } from '../settings.ts';
import type { State } from '../state.ts';

/** How many characters may wait before XOFF goes out, and how few before XON does. */
const INPUT_MARKS = { xoff: [256], xon: 64 };

/** In milliseconds. */
const CTS_TIMEOUT = 2000;

const RTS = { prts: 'permanent', crts: 'controlled', iprts: 'ignored' } as const;

export function facilityOf(settings: Settings): Facility {
  return { rts: RTS[lineControlOf(settings)], ctsTimeout: CTS_TIMEOUT, carrierGrace: 0 };
}

export function lineSettingsOf({ settings, transparent, lrc, pause }: State): LineSettings {
  const { speed, wordLength, parity, stopBits } = settings;
  const asksToWait = canPace(settings) && settings.outboundPacing;
  // The real one went on taking input while an answer or a reset took its time.
  const isJustTiming = pause !== undefined && pause.cause !== 'scroll';
  return {
    frame: { sendSpeed: speed, receiveSpeed: speed, dataBits: wordLength, parity, stopBits },
    characterBits: wordLength,
    checksParity: true,
    paced: settings.timing === 'period',
    obeysXoff: obeysXoff(settings) && !transparent && !lrc.isDue,
    inputMarks: asksToWait && !isJustTiming ? INPUT_MARKS : undefined,
  };
}
