import type { Model } from '../../core/model.ts';
import { resolveSettings } from '../../core/presets.ts';
import { Station } from '../../core/station.ts';
import { knownSettings, perform } from './perform.ts';
import type { Recording } from './recording.ts';

/** A terminal of its own that goes through a recording. It is joined to no host. */
export class Playback {
  station: Station;
  private next = 0;

  constructor(
    private readonly model: Model,
    readonly recording: Recording,
  ) {
    this.station = this.powerOn();
  }

  /** How far it has come, in milliseconds. */
  get time(): number {
    return this.station.clock.state.now;
  }

  /** A slow line or a smooth scroll may have work left after the last event. */
  get hasEnded(): boolean {
    const isBusy = this.station.line.backlog > 0 && this.station.clock.hasWork;
    return this.next === this.recording.events.length && !isBusy;
  }

  /**
   * Goes toward `time`, from the start again if that is behind. It asks `shouldYield` between
   * small steps, and gives false if it stopped short for that reason.
   */
  moveTo(time: number, shouldYield: () => boolean = () => false): boolean {
    if (time < this.time) {
      this.station = this.powerOn();
      this.next = 0;
    }
    const { clock } = this.station;
    for (;;) {
      const event = this.recording.events.at(this.next);
      const due = Math.min(event?.time ?? Infinity, clock.nextDue);
      clock.advanceTo(Math.min(due, time));
      if (due > time) return true;
      if (event?.time === due) {
        this.next++;
        perform(this.station, event);
      }
      if (shouldYield()) return false;
    }
  }

  private powerOn(): Station {
    const { terminal } = this.recording;
    const given = terminal ? knownSettings(this.model, terminal.settings) : { preset: 'unix' };
    const station = new Station(this.model, {
      settings: resolveSettings(this.model, given),
      watched: true,
      output: { write: () => undefined },
    });
    station.line.wire = terminal?.wire ?? 'network';
    station.line.processPending();
    return station;
  }
}
