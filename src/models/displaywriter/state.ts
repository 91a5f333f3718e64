import type { ModemSignals } from '../../core/line/types.ts';
import { formatOf, type Format } from './codes/carrier.ts';
import type { Shift } from './codes/graphics.ts';
import type { DialogName } from './dialogs/names.ts';
import type { HistoryCursor } from './history/cursor.ts';
import { createHistory, type History } from './history/history.ts';
import type { Settings, SetupLetter } from './settings.ts';

export const TIMER_NAMES = [
  'power-on',
  'turnaround',
  'break-gap',
  'dtr-off',
  'rts-delay',
  'cts-off',
  'dsr-stuck',
  'inactivity',
  'document',
  'test-pattern',
  'held-break',
] as const;

export type TimerName = (typeof TIMER_NAMES)[number];

export interface DataLink {
  dtr: boolean;
  /** The modem's signals as last sampled. */
  modem: ModemSignals;
  /** The remote carrier has been heard since DSR came on. */
  established: boolean;
  /** The bell rang before this call, so we are the called party. */
  called: boolean;
  /** DSR stayed on after a disconnect. */
  failed: boolean;
  /** A second break waits for the first to end. */
  breakWaits: boolean;
}

export const PHASES = [
  'control',
  'send-originate',
  'standby',
  'receive-originate',
  'receive-answer',
  'send-answer',
] as const;

export type Phase = (typeof PHASES)[number];

/** What a protocol remembers between characters. A new link starts it afresh. */
export interface Discipline {
  phase: Phase;
  /** Between a received STX and its EOT, where code 0B is the digit 9. */
  inBlock: boolean;
  sendShift: Shift;
  receiveShift: Shift;
  prefix: 'none' | 'PRE' | 'PRE j';
  bypass: boolean;
  /** What our next turn is for, where it is not the operator's next line. */
  nextTurn?: 'terminal-id' | 'control' | 'intervention';
  /** ASCII: the last code recorded is a received CR. */
  afterReturn: boolean;
  /** TTY: a received break has locked the keyboard. */
  lockedByBreak: boolean;
}

export interface HistoryStore {
  name: string;
  /** Recorded, and not yet on the diskette. */
  waiting: string;
  /** How long the document was after our last addition, and how many pages it then had. */
  length: number;
  pages: number;
  /** How much of that a discarded page had already stored when the host sent it again. */
  repeated: number;
}

export interface SendRange {
  name: string;
  page: number;
  line: number;
  /** 0 for the last page. */
  through: number;
}

export interface DocumentSend extends SendRange {
  text: string;
  /** Where the next line starts in `text`, and what is left of this one. */
  next: number;
  rest: string;
}

export interface LoggedError {
  type: string;
  /** The hardware status byte, for an error that has one. */
  status?: number;
  /** The character that came with the wrong parity, where the line knows it. */
  character?: number;
}

export interface Analysis {
  utility?: 'send' | 'receive' | 'return';
  characters: number;
  errors: number;
  /** Return Data to Sender: the block under way, if one is, and the latest codes received. */
  block: string | undefined;
  latest: string;
  /** The signals that only Control Modem Interface sets. */
  signals: Record<'td' | 'snbu' | 'halfSpeed', boolean>;
  storesDescription: boolean;
}

/** The menus and prompts that are open, and what is being typed into the last of them. */
export interface DialogState {
  stack: DialogName[];
  typed: string;
  /** The item whose choice is being typed. */
  item?: number;
  /** A cursor column, a scroll position or a place in a document, as the dialog uses it. */
  position: number;
  setup: SetupLetter;
  documentName: string;
  range: SendRange;
}

export interface State {
  settings: Settings;
  dataLink: DataLink;
  discipline: Discipline;
  history: History;
  cursor?: HistoryCursor;
  historyStore?: HistoryStore;
  lastStoredName: string;
  sending?: DocumentSend;
  /** Where Document Send stopped short. */
  stoppedAt?: SendRange;
  /** While ASYNC Trace is on: whose line of the trace is open, and the codes that have yet to leave. */
  trace?: { side?: 'S' | 'R'; unsent?: string };
  /** The Receive Format under which each part of a Session History document was begun, newest first. */
  storedFormats?: { name: string; from: number; format: Format }[];
  errorLog: LoggedError[];
  analysis?: Analysis;
  dialogs: DialogState;
  message: string;
  backgroundMessages: string[];
  printer: { released: boolean; queue: string[] };
  shiftLock: boolean;
}

export const createDiscipline = (): Discipline => ({
  phase: 'control',
  inBlock: false,
  sendShift: 'lower',
  receiveShift: 'lower',
  prefix: 'none',
  bypass: false,
  afterReturn: false,
  lockedByBreak: false,
});

export const wholeDocument = (name: string): SendRange => ({ name, page: 0, line: 1, through: 0 });

export function createState(settings: Settings, modem: ModemSignals): State {
  return {
    settings,
    dataLink: {
      dtr: false,
      modem,
      established: false,
      called: false,
      failed: false,
      breakWaits: false,
    },
    discipline: createDiscipline(),
    history: createHistory(formatOf(settings)),
    lastStoredName: '',
    errorLog: [],
    dialogs: {
      stack: [],
      typed: '',
      position: 0,
      setup: 'A',
      documentName: '',
      range: wholeDocument(''),
    },
    message: '',
    backgroundMessages: [],
    printer: { released: false, queue: [] },
    shiftLock: false,
  };
}
