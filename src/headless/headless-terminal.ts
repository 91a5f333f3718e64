import { toBytes, toText } from '../core/bytes.ts';
import { MemoryDiskette } from '../core/diskette.ts';
import { InputError, quote } from '../core/input-error.ts';
import { keyNamed, parseChord } from '../core/key-names.ts';
import { NO_MODIFIERS, type Stroke } from '../core/keyboard.ts';
import type { Model } from '../core/model.ts';
import { resolveSettings } from '../core/presets.ts';
import type { Snapshot } from '../core/snapshot.ts';
import { Station, type StationOptions } from '../core/station.ts';
import { OutputBuffer } from './output-buffer.ts';
import { describeCell, describeDisplay, type Reply } from './reply.ts';
import type { Step } from './steps.ts';

/** A station that is driven by steps, on a clock that moves only when a step needs it to. */
export class HeadlessTerminal {
  station: Station;
  readonly diskette = new MemoryDiskette();

  private output = emptyOutput();
  private heldModifiers = NO_MODIFIERS;

  constructor(model: Model, settings: Record<string, unknown> = {}, snapshot?: Snapshot) {
    this.station = this.createStation(model, {
      settings: resolveSettings(model, settings),
      snapshot,
    });
    this.station.line.processPending();
    this.station.settle();
  }

  /** Does a step, other than `model`, and replies. */
  step(step: Step): Reply {
    this.perform(step);
    return this.reply(step);
  }

  /** Does a step's action. What it produces goes into the next reply. */
  perform(step: Step): void {
    const { station } = this;
    const chord = (name: string): Stroke => parseChord(station.emulator.keyboard(), name);
    if (step.host !== undefined) station.receive(toBytes(step.host));
    if (step.aux !== undefined) station.receiveAuxiliary(step.aux);
    if (step.type !== undefined)
      for (const character of step.type.normalize()) this.type(character);
    if (step.key !== undefined) this.pressAndRelease(chord(step.key));
    if (step.down !== undefined) this.moveKey(chord(step.down), 'down');
    if (step.up !== undefined) this.moveKey(chord(step.up), 'up');
    if (step.wait !== undefined) station.advance(step.wait);
    if (step.error) station.receive(step.error);
    if (step.signals && Object.keys(step.signals).length > 0) {
      station.setModem({ ...station.line.modem, ...step.signals }, true);
    }
    if (step.document && !this.diskette.write(step.document.name, step.document.text)) {
      throw new InputError(`the diskette has no room for ${quote(step.document.name)}`);
    }
    station.settle();
  }

  /** Bytes from the host. */
  write(bytes: Uint8Array): void {
    this.station.receive(bytes);
    this.station.settle();
  }

  /** The screen now, and what was produced since the last reply. */
  reply({ cell, signals }: Step = {}): Reply {
    const { emulator, line } = this.station;
    const display = emulator.display();
    const { breaks, bells, sent, printed } = this.output;
    this.output = emptyOutput();
    return {
      ...describeDisplay(display),
      sent: sent.text(),
      printed: printed.text(),
      bells,
      ...(breaks.length > 0 && { breaks }),
      ...(cell && { cell: describeCell(display, emulator.look(), cell) }),
      ...(signals && { signals: line.signals }),
    };
  }

  /** Saves the station and carries on with one made from the snapshot alone. */
  saveAndRestore(): void {
    this.station = this.createStation(this.station.model, { snapshot: this.station.save() });
  }

  private createStation(model: Model, options: Partial<StationOptions>): Station {
    return new Station(model, {
      ...options,
      diskette: this.diskette,
      output: {
        write: (bytes) => this.output.sent.add(toText(bytes)),
        print: (text) => this.output.printed.add(text),
        sendBreak: (ms) => this.output.breaks.push(ms),
        sound: (name) => (this.output.bells += name === 'bell' ? 1 : 0),
      },
    });
  }

  private type(character: string): void {
    const strokes = this.station.strokesFor(character);
    if (!strokes) {
      throw new InputError(`no key of the ${this.station.model.name} gives ${quote(character)}`);
    }
    for (const stroke of strokes) this.pressAndRelease(stroke);
  }

  private pressAndRelease(stroke: Stroke): void {
    this.moveKey(stroke, 'down');
    this.moveKey(stroke, 'up');
    this.station.settle();
  }

  private moveKey(stroke: Stroke, direction: 'down' | 'up'): void {
    const { station, heldModifiers: held } = this;
    const modifier = keyNamed(station.emulator.keyboard(), stroke.key)?.modifier;
    if (modifier) this.heldModifiers = { ...held, [modifier]: direction === 'down' };
    if (modifier || direction === 'up') {
      station.release(stroke.key);
      station.setModifiers(this.heldModifiers);
      return;
    }
    const modifiers = {
      shift: stroke.shift || held.shift,
      ctrl: stroke.ctrl || held.ctrl,
      alt: stroke.alt || held.alt,
    };
    station.setModifiers(modifiers);
    station.press({ key: stroke.key, ...modifiers });
  }
}

/** What the station has produced since the last reply. */
interface Output {
  sent: OutputBuffer;
  printed: OutputBuffer;
  bells: number;
  breaks: number[];
}

function emptyOutput(): Output {
  return { sent: new OutputBuffer(), printed: new OutputBuffer(), bells: 0, breaks: [] };
}
