import { strokeForCharacter } from '../../core/key-names.ts';
import type { Keyboard, Stroke } from '../../core/keyboard.ts';
import type { Ports, Emulator } from '../../core/model.ts';
import { holdBreak, sendPattern } from './analysis.ts';
import { configure } from './configure.ts';
import { displayOf } from './display.ts';
import { scheduleDocument, sendMoreOfDocument } from './document-send.ts';
import { graphicsOf } from './graphics.ts';
import { saveHistory } from './history-store.ts';
import { keyboardFor } from './keyboard.ts';
import { pressKey, repeatOf, takesText } from './keys.ts';
import { isSixBit, lineSettingsOf } from './line-mode.ts';
import { enableLink, hangUp, reportStuckDsr, sampleModem } from './link.ts';
import { LOOK } from './look.ts';
import { endBreakGap, gateOutput } from './output.ts';
import { printDocument } from './printing.ts';
import { receive, receiveError } from './receive.ts';
import type { Machine, State, Timer } from './state.ts';
import { takeTurn } from './turns.ts';

/** What happens as each time-out expires (figs. 22 and 23). */
const TIMEOUTS: Readonly<Record<Timer, (m: Machine) => void>> = {
  'power-on': sampleModem,
  turnaround: takeTurn,
  'break-gap': endBreakGap,
  'dtr-off': enableLink,
  'rts-delay': gateOutput,
  'cts-off': (m) => hangUp(m, 'Disconnected: CTS was off for 5 seconds.'),
  'dsr-stuck': reportStuckDsr,
  inactivity: (m) => hangUp(m, 'Disconnected after 30 seconds of inactivity.'),
  document: sendMoreOfDocument,
  'test-pattern': sendPattern,
  'held-break': holdBreak,
};

export const machineOf = (ports: Ports, state: State): Machine => ({
  state,
  ports,
  timers: ports.timers,
});

export function createTerminal(m: Machine): Emulator {
  const { state } = m;
  const keyboard = (): Keyboard => keyboardFor(state.settings);
  /** Any event may have added to the history, or freed the line for a document. */
  const settled = <Result>(result: Result): Result => {
    saveHistory(m);
    scheduleDocument(m);
    return result;
  };
  return {
    state,
    get settings() {
      return state.settings;
    },
    receive: (codes) => settled(receive(m, codes)),
    receiveError: (error, character) => settled(receiveError(m, error, character)),
    inCommand: () => false,
    lineSettings: () => lineSettingsOf(state),
    modemChanged: () => settled(sampleModem(m)),
    outputDrained: () => scheduleDocument(m),
    press: (stroke) => settled(pressKey(m, stroke)),
    modifiersChanged: ({ shift }) => void (state.shiftLock &&= !shift),
    repeatOf: (stroke) => repeatOf(state, stroke),
    strokesFor: (character) => strokesForAscii(state, keyboard(), character),
    takesText: () => takesText(state),
    printDocument: (name) => printDocument(m, name),
    timerDue: (name) => settled(TIMEOUTS[name as Timer](m)),
    configure: (changes: Emulator['settings']) => settled(configure(m, changes)),
    display: displayOf(m),
    keyboard,
    look: () => LOOK,
  };
}

/** An ASCII character that is on no cap is given by the key that sends its code: `<` by `§`. */
function strokesForAscii(state: State, keys: Keyboard, character: string): Stroke[] | undefined {
  if (isSixBit(state) || strokeForCharacter(keys, character)) return undefined;
  const { toSevenBit } = graphicsOf(state.settings.keyboardId);
  const graphic = [...toSevenBit].find(([, ascii]) => ascii === character)?.[0];
  const stroke = graphic && strokeForCharacter(keys, graphic);
  return stroke ? [stroke] : undefined;
}
