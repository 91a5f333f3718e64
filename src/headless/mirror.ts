import { InputError } from '../core/input-error.ts';
import type { Model } from '../core/model.ts';
import { rowText, type Row } from '../core/screen.ts';
import { readSnapshot } from '../core/snapshot.ts';
import { Station, type StationOptions } from '../core/station.ts';
import type { CreateMirror, Mirror, MirrorOptions } from '../protocol/mirror.ts';
import { loadModel, MODELS } from '../registry.ts';
import { fromJson, pictureOf, toJson } from '../tools/picture.ts';

/** A terminal that was left on hold is switched off and on with this much input waiting. */
const MAX_BACKLOG = 65_536;

class StationMirror implements Mirror {
  private station: Station;
  private isCatchingUp = false;

  constructor(
    private readonly models: readonly Model[],
    private readonly options: MirrorOptions,
  ) {
    const model = models.find(({ id }) => options.model.startsWith(id)) ?? models[0];
    this.station = this.powerOn(model, { settings: model.presets.unix.settings });
    this.station.line.isModern = options.isModern;
  }

  get model(): string {
    return this.station.model.id;
  }

  receive(bytes: Uint8Array): void {
    const { model, emulator, line } = this.station;
    if (line.backlog > MAX_BACKLOG) {
      this.station = this.powerOn(model, { settings: { ...emulator.settings, online: true } });
      Object.assign(this.station.line, { wire: line.wire, isModern: line.isModern });
    }
    this.station.receive(bytes);
    this.station.settle();
  }

  restore(state: string, since: Uint8Array): void {
    const data = fromJson(state) as { model?: unknown };
    const model = this.models.find(({ id }) => id === data.model);
    if (!model) throw new InputError('its model is unknown');
    this.station = this.powerOn(model, { snapshot: readSnapshot(model, data) });
    this.station.releaseAll();
    // The lines that these bytes scroll off have been passed on once.
    this.isCatchingUp = true;
    try {
      this.receive(since);
    } finally {
      this.isCatchingUp = false;
    }
  }

  state(): string {
    return toJson(this.station.save());
  }

  picture(): string {
    return pictureOf(this.model, this.station.emulator.display());
  }

  private powerOn(model: Model, start: Pick<StationOptions, 'settings' | 'snapshot'>): Station {
    const scrolledOff = (row: Row): void =>
      void (this.isCatchingUp || this.options.onLine(rowText(row)));
    const cleared = (rows: readonly Row[]): void =>
      rows.filter((row) => rowText(row) !== '').forEach(scrolledOff);
    // Only the device with the keyboard answers the host.
    return new Station(model, { ...start, output: { write() {}, scrolledOff, cleared } });
  }
}

export async function loadMirrors(): Promise<CreateMirror> {
  const models = await Promise.all(MODELS.map(({ id }) => loadModel(id)));
  return (options) => new StationMirror(models, options);
}
