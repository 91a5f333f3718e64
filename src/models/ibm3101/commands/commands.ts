import { describeAddress } from '../../ibm/addressing.ts';
import { ERROR_SYMBOL, SEND_MARK } from '../../ibm/page.ts';
import { soundAlarm } from '../context.ts';
import { cancel } from '../line/transfers.ts';
import { describeAttribute } from '../page/attributes.ts';
import * as to from '../page/movement.ts';
import * as action from './actions.ts';
import { move, moveCursor, print, read } from './actions.ts';
import type { Command } from './command-set.ts';
import { describeControl } from './control-byte.ts';

/** For a character that does all its work as it arrives, or none. */
const nothingMore = (): void => undefined;

const HOST = { hostOnly: true };
const BLOCK = { needs: 'block' } as const;
const MODEL_2X = { needs: 'model-2x' } as const;

// prettier-ignore
export const CONTROLS: readonly Command[] = [
  { bytes: 'NUL', name: 'Null (eight lock the keyboard)', manual: '4.2.3', ...HOST, run: nothingMore },
  { bytes: 'ETX', name: 'End of Text (turnaround)', manual: 'fig. 3-5', ...HOST, run: nothingMore },
  { bytes: 'EOT', name: 'End of Transmission (turnaround)', manual: 'fig. 3-5', ...HOST, run: nothingMore },
  { bytes: 'BEL', name: 'Sound Alarm', manual: 'fig. 3-5', run: soundAlarm },
  { bytes: 'BS', name: 'Backspace', manual: 'fig. 3-5', run: move(to.left) },
  { bytes: 'HT', name: 'Horizontal Tab', manual: 'fig. 3-5', run: move(to.tab) },
  { bytes: 'LF', name: 'Line Feed', manual: 'app. I', run: move(to.lineFeed) },
  { bytes: 'VT', name: 'Vertical Tab', manual: 'app. I', run: move(to.lineFeed) },
  { bytes: 'FF', name: 'Form Feed', manual: 'app. I', run: move(to.formFeed) },
  { bytes: 'CR', name: 'Carriage Return', manual: 'app. I', run: move(to.carriageReturn) },
  { bytes: 'SO', name: 'Shift Out', manual: '2.3.1', ...HOST, run: action.shift(true) },
  { bytes: 'SI', name: 'Shift In', manual: '2.3.1', ...HOST, run: action.shift(false) },
  { bytes: 'DC1', name: 'XON (eight lock the keyboard)', manual: '4.2.3', ...HOST, run: nothingMore },
  { bytes: 'DC2', name: 'Send Mark Symbol', manual: 'fig. 3-5', ...HOST, run: (context) => action.write(context, SEND_MARK) },
  { bytes: 'DC3', name: 'XOFF (turnaround; eight lock the keyboard)', manual: '4.2.3', ...HOST, run: nothingMore },
  { bytes: 'SUB', name: 'Error Symbol', manual: 'fig. 3-5', ...HOST, run: (context) => action.write(context, ERROR_SYMBOL) },
  { bytes: 'DEL', name: 'Time Fill', manual: 'fig. A-2', ...HOST, run: nothingMore },
  { bytes: 'DLE STX', name: 'Enter Transparent Mode', manual: '2.1.3.2', run: action.enterTransparentMode },
  { bytes: 'DLE ETX', name: 'Exit Transparent Mode', manual: '2.1.3.2', run: action.exitTransparentMode },
  { bytes: 'DLE EOT', name: 'Disconnect', manual: 'fig. A-2', run: action.disconnect },
];

// prettier-ignore
export const COMMANDS: readonly Command[] = ([
  { bytes: 'ESC 0', name: 'Set Tab', run: action.setTab },
  { bytes: 'ESC 1', name: 'Clear Tab', run: action.clearTab },
  { bytes: 'ESC 2', name: 'Back Tab', ...BLOCK, run: move(to.backTab) },
  { bytes: 'ESC 3 Pa', name: 'Start Field', ...BLOCK, ...HOST, run: action.startField, detail: describeAttribute },
  { bytes: 'ESC 5', name: 'Read Cursor Address', ...HOST, run: read('cursor') },
  { bytes: 'ESC 6', name: 'Read Status', ...HOST, evenInLocal: true, run: read('status') },
  { bytes: 'ESC 7', name: 'Read Setup Switch', ...HOST, run: read('switches') },
  { bytes: 'ESC 8', name: 'Read Buffer', ...BLOCK, ...HOST, run: read('buffer') },
  { bytes: 'ESC 9 Pa', name: 'Set Control', ...HOST, run: action.setControl, detail: describeControl },
  { bytes: 'ESC :', name: 'Lock Keyboard', ...HOST, run: action.lockKeyboard },
  { bytes: 'ESC ;', name: 'Unlock Keyboard', ...HOST, run: action.unlockKeyboard },
  { bytes: 'ESC A', name: 'Cursor Up', run: moveCursor(to.up) },
  { bytes: 'ESC B', name: 'Cursor Down', run: moveCursor(to.down) },
  { bytes: 'ESC C', name: 'Cursor Right', run: moveCursor(to.right) },
  { bytes: 'ESC D', name: 'Cursor Left', run: moveCursor(to.left) },
  { bytes: 'ESC E', name: 'Write Send Mark', ...MODEL_2X, run: action.writeSendMark },
  { bytes: 'ESC H', name: 'Cursor Home', run: moveCursor(() => to.HOME) },
  { bytes: 'ESC I', name: 'Erase EOF/EOL', run: action.eraseToEndOfField },
  { bytes: 'ESC J', name: 'Erase EOS', run: action.eraseToEndOfScreen },
  { bytes: 'ESC K', name: 'Erase Input', run: move(to.eraseInput) },
  { bytes: 'ESC L', name: 'Clear All', run: action.clearAll },
  { bytes: 'ESC N', name: 'Insert Line', ...BLOCK, run: action.insertLine },
  { bytes: 'ESC O', name: 'Delete Line', ...BLOCK, run: action.deleteLine },
  { bytes: 'ESC P Pa', name: 'Insert Character', ...BLOCK, run: action.insertCharacter },
  { bytes: 'ESC Q', name: 'Delete Character', ...BLOCK, run: action.deleteCharacter },
  { bytes: 'ESC S', name: 'Cancel', ...MODEL_2X, ...HOST, run: cancel },
  { bytes: 'ESC U', name: 'Print Line', ...MODEL_2X, run: print('line') },
  { bytes: 'ESC V', name: 'Print Message', ...MODEL_2X, run: print('message') },
  { bytes: 'ESC W', name: 'Print Page', ...MODEL_2X, run: print('page') },
  { bytes: 'ESC X Pr Pc', name: 'Set Buffer Address', ...HOST, run: action.setAddress('buffer'), detail: describeAddress },
  { bytes: 'ESC Y Pr Pc', name: 'Set Cursor Address', ...HOST, run: action.setAddress('cursor'), detail: describeAddress },
  { bytes: 'ESC Z', name: 'Insert Cursor', ...HOST, run: action.insertCursor },
] satisfies Omit<Command, 'manual'>[]).map((command) => ({ ...command, manual: 'fig. 2-12' }));
