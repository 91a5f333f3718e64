// The parameter of Set Control (fig. 2-14).
import { sixBitsOf } from './six-bits.ts';

export const SEND_MODES = ['all', 'unprotected', 'unprotected', 'modified'] as const;

export interface Control {
  sends: (typeof SEND_MODES)[number];
  barsLocal: boolean;
  barsTransparent: boolean;
  barsProgram: boolean;
  barsPrintKeys: boolean;
}

const fromBits = (bits: number): Control => ({
  sends: SEND_MODES[bits >> 4],
  barsLocal: (bits & 8) !== 0,
  barsTransparent: (bits & 4) !== 0,
  barsProgram: (bits & 2) !== 0,
  barsPrintKeys: (bits & 1) !== 0,
});

export const POWER_ON_CONTROL: Readonly<Control> = fromBits(0);

export function controlOf(code: number): Control | undefined {
  const bits = sixBitsOf(code);
  return bits === undefined ? undefined : fromBits(bits);
}

export function describeControl([code]: readonly number[]): string {
  const control = controlOf(code);
  if (!control) return 'no such control byte';
  const words = [
    `send ${control.sends} data`,
    control.barsLocal && 'no local mode',
    control.barsTransparent && 'no keyed transparent mode',
    control.barsProgram && 'no program mode',
    control.barsPrintKeys && 'no Print keys',
  ];
  return words.filter(Boolean).join(', ');
}
