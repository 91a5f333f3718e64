import { NUL } from '../../core/ascii.ts';
import type { LineSettings } from '../../core/line/types.ts';
import { frameOf, INPUT_MARKS } from '../ansi/port.ts';
import { obeysXoff, usesXonXoff, type Settings } from './settings.ts';

const FILL = [NUL];

export function lineSettingsOf(settings: Settings): LineSettings {
  return {
    frame: frameOf(settings, settings.stopBits),
    characterBits: 7,
    checksParity: settings.receiveParity === 'check',
    paced: settings.timing === 'period',
    obeysXoff: obeysXoff(settings),
    inputMarks: usesXonXoff(settings) ? INPUT_MARKS : undefined,
    fill: FILL,
  };
}
