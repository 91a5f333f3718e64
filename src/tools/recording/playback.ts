import type { Model } from '../../core/model.ts';
import { resolveSettings } from '../../core/presets.ts';
import { Station } from '../../core/station.ts';
import { knownSettings, applyEvent } from './apply-event.ts';
import type { Recording } from './recording.ts';
import { readStartState } from './start-state.ts';

/** Plays a recording on a station of its own, which has no link. */
export class Playback {
  station: Station;
  private nextEvent = 0;

  constructor(
    private readonly model: Model,
    readonly recording: Recording,
  ) {
    this.station = this.powerOn();
  }

  /** The position in the recording, in milliseconds. */
  get time(): number {
    return this.station.clock.state.now;
  }

  /** A slow line or a smooth scroll may have work left after the last event. */
  get hasEnded(): boolean {
    const isBusy = this.station.line.backlog > 0 && this.station.clock.hasWork;
    return this.nextEvent === this.recording.events.length && !isBusy;
  }

  /**
   * Plays up to `time`, starting again if that is in the past. Calls `shouldYield` between small
   * steps, and returns false if it stopped early for that reason.
   */
  moveTo(time: number, shouldYield: () => boolean = () => false): boolean {
    if (time < this.time) {
      this.station = this.powerOn();
      this.nextEvent = 0;
    }
    const { clock } = this.station;
    for (;;) {
      const event = this.recording.events.at(this.nextEvent);
      const due = Math.min(event?.time ?? Infinity, clock.nextDue);
      clock.advanceTo(Math.min(due, time));
      if (due > time) return true;
      if (event?.time === due) {
        this.nextEvent++;
        applyEvent(this.station, event);
      }
      if (shouldYield()) return false;
    }
  }

  private powerOn(): Station {
    const { terminal } = this.recording;
    const given = terminal ? knownSettings(this.model, terminal.settings) : { preset: 'unix' };
    const snapshot = readStartState(this.model, terminal);
    const station = new Station(this.model, {
      snapshot,
      settings: snapshot?.stored ?? resolveSettings(this.model, given),
      watched: true,
      output: { write: () => undefined },
    });
    station.line.wire = terminal?.wire ?? 'network';
    // Another program's recording is UTF-8, and was made on a modern terminal.
    station.line.isModern = !terminal || terminal.modern === true;
    if (terminal?.screen && !snapshot) station.emulator.showText(terminal.screen);
    station.line.processPending();
    return station;
  }
}
