import { REVERSE } from '../../core/screen.ts';
import { cite, precededBy } from '../ansi/citing.ts';
import { commandSet, type Command, type Parameters } from '../ansi/command-set.ts';
import * as shared from '../ansi/commands.ts';
import { designation } from '../ansi/commands.ts';
import { POWER_UP } from '../ansi/confidence-tests.ts';
import { ANSI_MODES, modeCommands, PRIVATE_MODES, type Modes } from '../ansi/modes.ts';
import type { Context } from './context.ts';
import { changeFeatures, clearScreen } from './features.ts';
import { startSelfTest } from './self-test.ts';

const MODES: Modes<Context> = {
  ...PRIVATE_MODES,
  2: {
    name: 'ANSI/VT52 (DECANM)',
    set: (context, on) => changeFeatures(context, { mode: on ? 'ansi' : 'vt52' }),
  },
  3: { name: 'Column (DECCOLM)', set: setColumns },
  9: { name: 'Interlace (DECINLM)', set: ({ state }, on) => (state.settings.interlace = on) },
};

/** The screen is erased even if the width stays the same. */
function setColumns(context: Context, wide: boolean): void {
  context.state.settings.columns = wide ? 132 : 80;
  clearScreen(context);
}

/** There is one attribute. It is kept as reverse, and shown as the cursor setting says. */
export const RENDITIONS = { 4: REVERSE, 7: REVERSE };

const CHARACTER_SETS = precededBy<Context>(
  [
    ...designation('A', 'uk', 'UK set'),
    ...designation('B', 'us', 'US set'),
    ...designation('0', 'graphics', 'line drawing set'),
    ...shared.singleShifts(() => 'us'),
  ],
  // SET-UP shows what the computer chose (table 4-3).
  {
    'ESC ( A': ({ state }) => (state.settings.characterSet = 'uk'),
    'ESC ( B': ({ state }) => (state.settings.characterSet = 'us'),
  },
);

function invokeConfidenceTest(context: Context, { values: [kind, tests] }: Parameters): void {
  if (kind === 2) startSelfTest(context, tests || POWER_UP);
}

const CONTROLS = cite<Context>('table 4-1', shared.CONTROLS);

// prettier-ignore
const ANSI: Command<Context>[] = [
  ...modeCommands('', ANSI_MODES, 'table 4-4'),
  ...modeCommands('? ', MODES, 'table 4-5'),
  ...cite('p. 4-17', shared.KEYPAD),
  ...cite('p. 4-19', CHARACTER_SETS),
  ...cite('p. 4-24', shared.graphicRendition(RENDITIONS)),
  ...cite('p. 4-24', shared.SCROLLING_REGION),
  ...cite('p. 4-25', shared.CURSOR_POSITIONING),
  ...cite('p. 4-28', shared.TAB_STOPS),
  ...cite('p. 4-29', shared.LINE_ATTRIBUTES),
  ...cite('p. 4-30', shared.erasing()),
  ...cite('p. 4-31', shared.STATUS_REPORTS),
  ...cite('p. 4-31', shared.identification('\x1b[?1;0c')),
  { bytes: 'ESC c', name: 'Reset to Initial State (RIS)', manual: 'p. 4-32', run: (context) => startSelfTest(context, POWER_UP) },
  { bytes: 'ESC [ Ps ; Ps y', name: 'Invoke Confidence Test (DECTST)', manual: 'p. 4-32', run: invokeConfidenceTest },
  ...cite('p. 4-32', shared.ALIGNMENT),
  ...cite('p. 4-33', shared.LAMPS),
];

const VT52 = cite<Context>('pp. 4-34 to 4-40', [
  ...shared.VT52,
  {
    bytes: 'ESC <',
    name: 'Enter ANSI Mode',
    run: (context) => changeFeatures(context, { mode: 'ansi' }),
  },
]);

export const COMMANDS = {
  'Control characters': CONTROLS,
  'ANSI sequences': ANSI,
  'VT52 sequences': VT52,
};

export const COMMAND_SETS = {
  ansi: commandSet('ansi', [...CONTROLS, ...ANSI]),
  vt52: commandSet('vt52', [...CONTROLS, ...VT52]),
};
