import type { Model } from '../../core/model.ts';
import { ANSI_TEMPLATE, MAINFRAME } from '../../core/template-3270.ts';
import { TAB_EVERY_8 } from '../ansi/tabs.ts';
import { MOST_LINES, type Settings } from './settings.ts';

const UNIX = {
  online: true,
  emulation: 'qvt103',
  modem: 'fdx-a',
  autoWrap: true,
  newLine: false,
  localEcho: false,
  smoothScroll: false,
  autoPage: false,
  editMode: false,
  insertMode: false,
  eraseAll: true,
  transmitGuard: true,
  monitor: false,
  disconnectCharacter: false,
} satisfies Partial<Settings>;

/** It names all that the host changes, so that none of it outlasts the call or gets saved. */
// prettier-ignore
const PRACTICE = {
  ...UNIX, autoXonXoff: true, statusLine: true, columns: 80, tabStops: TAB_EVERY_8, pageBottom: MOST_LINES,
  endOfLine: 'return', endOfBlock: 'etx', spaceCompression: false,
  transferAll: true, fullPage: true, lineTransmit: false, transmitImmediate: true,
  protectBold: false, protectUnderline: false, protectBlink: false, protectReverse: false, protectNormal: false,
} satisfies Partial<Settings>;

export const PRESETS: Model['presets'] = {
  unix: { label: 'Unix host', settings: UNIX },
  local: { label: 'Local', settings: { online: false, newLine: true, autoWrap: true } },
  practice: { label: 'Practice host', settings: PRACTICE },
  vms: {
    label: 'VAX/VMS, as a VT131',
    settings: { ...UNIX, emulation: 'vt131', autoWrap: false, autoXonXoff: true },
  },
  tn3270: {
    label: MAINFRAME,
    settings: { ...UNIX, autoWrap: false, columns: 80, statusLine: true },
    template: ANSI_TEMPLATE,
  },
  vt52: { label: 'VT52 software', settings: { ...UNIX, emulation: 'vt52', autoWrap: false } },
};
