import type { Repertoire } from '../../core/adapter/repertoire.ts';
import type { Display } from '../../core/display.ts';
import type { Hint } from '../../core/hint.ts';
import { strokeForCharacter } from '../../core/key-names.ts';
import type { Keyboard, Modifiers, Stroke } from '../../core/keyboard.ts';
import type { LineError, LineSettings } from '../../core/line/types.ts';
import type { Look } from '../../core/look.ts';
import type { Emulator, Repeat } from '../../core/model.ts';
import { createScreen } from '../../core/screen.ts';
import { graphicsOf } from './codes/graphics.ts';
import { configure } from './configure.ts';
import type { Context } from './context.ts';
import { hintOf } from './hints.ts';
import { moveCursor, textFrom } from './history/cursor.ts';
import { displayOf, TUBE_ROWS } from './display/display.ts';
import { LOOK } from './display/look.ts';
import { scheduleDocument, sendMoreOfDocument } from './documents/document-send.ts';
import { printDocument } from './documents/printing.ts';
import { flushHistoryStore } from './history/history-store.ts';
import { showText } from './history/history.ts';
import { pressKey, repeatOf, takesText } from './keyboard/key-press.ts';
import { keyboardFor } from './keyboard/keyboard.ts';
import { holdBreak, sendPattern } from './line/analysis.ts';
import { enableDataLink, hangUp, reportStuckDsr, sampleModem } from './line/data-link.ts';
import { isSixBit, lineSettingsOf } from './line/line-mode.ts';
import { endBreakGap, updateOutputHolds } from './line/output.ts';
import { traceDeparted } from './line/trace.ts';
import { receive, receiveError } from './protocols/receive.ts';
import { takeTurn } from './protocols/turns.ts';
import { repertoireOf } from './repertoire.ts';
import { COLUMNS, type Settings } from './settings.ts';
import type { State, TimerName } from './state.ts';

/** What happens as each time-out expires (figs. 22 and 23). */
const TIMER_HANDLERS: Readonly<Record<TimerName, (context: Context) => void>> = {
  'power-on': sampleModem,
  turnaround: takeTurn,
  'break-gap': endBreakGap,
  'dtr-off': enableDataLink,
  'rts-delay': updateOutputHolds,
  'cts-off': (context) => hangUp(context, 'Disconnected: CTS was off for 5 seconds.'),
  'dsr-stuck': reportStuckDsr,
  inactivity: (context) => hangUp(context, 'Disconnected after 30 seconds of inactivity.'),
  document: sendMoreOfDocument,
  'test-pattern': sendPattern,
  'held-break': holdBreak,
};

/** Passes each event to the part of the Displaywriter that deals with it. */
export class DisplaywriterEmulator implements Emulator<Settings, State, TimerName> {
  /** Drawn anew for each `display`, so that a frame allocates no screen. */
  private readonly screen = createScreen(TUBE_ROWS, COLUMNS);

  readonly repertoire: Repertoire;

  constructor(private readonly context: Context) {
    this.repertoire = repertoireOf(context);
  }

  get state(): State {
    return this.context.state;
  }

  get settings(): Settings {
    return this.state.settings;
  }

  get hasCaseLock(): boolean {
    return this.state.shiftLock;
  }

  set hasCaseLock(isOn: boolean) {
    this.state.shiftLock = isOn;
  }

  receive(codes: Uint8Array): number {
    return this.afterEvent(receive(this.context, codes));
  }

  receiveError(error: LineError, character?: number): boolean {
    return this.afterEvent(receiveError(this.context, error, character));
  }

  inCommand(): boolean {
    return false;
  }

  lineSettings(): LineSettings {
    return lineSettingsOf(this.state);
  }

  modemChanged(): void {
    this.afterEvent(sampleModem(this.context));
  }

  outputDrained(): void {
    this.afterEvent(undefined);
  }

  press(stroke: Stroke): void {
    this.afterEvent(pressKey(this.context, stroke));
  }

  modifiersChanged({ shift }: Modifiers): void {
    if (shift) this.state.shiftLock = false;
  }

  repeatOf(stroke: Stroke): Repeat | undefined {
    return repeatOf(this.state, stroke);
  }

  strokesFor(character: string): Stroke[] | undefined {
    return strokesForAscii(this.state, this.keyboard(), character);
  }

  takesText(): boolean {
    return takesText(this.state);
  }

  printDocument(name: string): void {
    printDocument(this.context, name);
  }

  showText(lines: readonly string[]): void {
    showText(this.state.history, lines);
  }

  timerDue(name: TimerName): void {
    this.afterEvent(TIMER_HANDLERS[name](this.context));
  }

  configure(changes: Partial<Settings>): void {
    this.afterEvent(configure(this.context, changes));
  }

  hint(last?: Stroke): Hint | undefined {
    return hintOf(this.state, last);
  }

  sessionDocument(): string {
    const { history } = this.state;
    return textFrom(history, moveCursor(history, undefined, 'boundary-up'));
  }

  display(): Display {
    return displayOf(this.context, this.screen);
  }

  keyboard(): Keyboard {
    return keyboardFor(this.settings);
  }

  look(): Look {
    return LOOK;
  }

  /** Any event may have added to the history, or freed the line for a document. */
  private afterEvent<Result>(result: Result): Result {
    traceDeparted(this.context);
    flushHistoryStore(this.context);
    scheduleDocument(this.context);
    return result;
  }
}

/** An ASCII character that is on no cap is given by the key that sends its code: `<` by `§`. */
function strokesForAscii(state: State, keys: Keyboard, character: string): Stroke[] | undefined {
  if (isSixBit(state) || strokeForCharacter(keys, character)) return undefined;
  const { toSevenBit } = graphicsOf(state.settings.keyboardId);
  const graphic = [...toSevenBit].find(([, ascii]) => ascii === character)?.[0];
  const stroke = graphic && strokeForCharacter(keys, graphic);
  return stroke ? [stroke] : undefined;
}
