import assert from 'node:assert/strict';
import { serialize } from 'node:v8';
import { toBytes, toText } from '../../src/core/bytes.ts';
import { MemoryDiskette } from '../../src/core/diskette.ts';
import { inkOf, paperOf, rowText, widthOf } from '../../src/core/screen.ts';
import { readValues } from '../../src/core/settings.ts';
import { readSnapshot } from '../../src/core/snapshot.ts';
import { Station } from '../../src/core/station.ts';
import { fromJson, toJson } from '../../src/tools/picture.ts';

const nothing = () => {};
const IDLE_OBSERVER = {
  offering: nothing,
  explain: nothing,
  received: nothing,
  receivedFlowControl: nothing,
  receivedError: nothing,
  sent: nothing,
};

/** A station, and a note of all that comes out of it. */
export class Rig {
  out = { sent: '', printed: '', history: '', others: '' };
  diskette = new MemoryDiskette([['letter', 'Dear Sir,\n\tYours\f']]);
  congested = false;
  /** Called after each write to the link. */
  onWrite = nothing;

  constructor(model, { monitored = false, ...options }) {
    Object.assign(this, { model, monitored, watched: options.watched });
    this.switchOn(options);
    this.station.line.processPending();
  }

  switchOn(options) {
    const { out } = this;
    const note = (value) => (out.others += `${JSON.stringify(value)}\n`);
    const output = {
      write: (bytes) => ((out.sent += toText(bytes)), this.onWrite()),
      print: (text) => (out.printed += text),
      scrolledOff: this.watched ? (row) => (out.history += `${rowText(row)}\n`) : undefined,
      sendBreak: note,
      setSignals: note,
      sound: note,
    };
    const { model, diskette, watched } = this;
    this.station = new Station(model, { ...options, watched, diskette, output });
    if (this.monitored) this.station.setObserver(IDLE_OBSERVER);
    if (this.congested) this.station.line.setHold('congested', true);
  }

  /** Through JSON as in storage, which makes two objects of one that the state holds twice. */
  saveAndRestore() {
    this.switchOn({ snapshot: readSnapshot(this.model, fromJson(toJson(this.station.save()))) });
  }

  perform(event) {
    const { station } = this;
    if ('host' in event) station.receive(toBytes(event.host));
    if ('key' in event) station.release(this.press(event.key));
    if ('type' in event) for (const character of event.type) this.type(character);
    if ('down' in event) this.press(event.down);
    if ('up' in event) station.releaseAll();
    if ('wait' in event) station.advance(event.wait);
    if ('signals' in event) station.setModem(event.signals, true);
    if ('error' in event) station.receive(event.error);
    if ('aux' in event) station.receiveAuxiliary(event.aux);
    if ('congested' in event) station.setCongested((this.congested = event.congested));
    if ('configure' in event) this.configure(event.configure);
  }

  press(chord) {
    const [, held, key] = /^((?:\w+\+)*)(.+)$/.exec(chord);
    const [shift, ctrl, alt] = ['shift', 'ctrl', 'alt'].map((name) => held.includes(name));
    this.station.setModifiers({ shift, ctrl, alt });
    this.station.press({ key, shift, ctrl, alt });
    return key;
  }

  type(character) {
    for (const stroke of this.station.strokesFor(character) ?? []) {
      this.station.press(stroke);
      this.station.release(stroke.key);
    }
  }

  configure(changes) {
    const settings = { ...this.station.emulator.settings, ...changes };
    if (!this.model.checkSettings?.(settings)) this.station.configure(changes);
  }

  /** All that can be told from outside. */
  observe() {
    const { emulator, stored } = this.station;
    const documents = this.diskette.names().map((name) => [name, this.diskette.read(name)]);
    const { settings } = emulator;
    return {
      ...this.out,
      display: emulator.display(),
      settings,
      stored,
      documents,
      takesText: emulator.takesText?.(),
    };
  }

  get stateBytes() {
    return serialize(this.station.emulator.state).length;
  }

  assertDrawable({ screen, cursor, dataArea }) {
    const { inks, papers } = this.station.emulator.look();
    assert.ok(dataArea.top + dataArea.rows <= screen.rows.length, 'the data area is on the screen');
    const row = screen.rows[cursor.row];
    const isOnRow = row && Number.isInteger(cursor.col) && cursor.col >= 0;
    assert.ok(isOnRow && cursor.col < widthOf(row), `the cursor is at ${cursor.row},${cursor.col}`);
    for (const { cells } of screen.rows) {
      assert.equal(cells.length, screen.cols);
      const hasColours = (cell) => inkOf(cell) < inks.length && paperOf(cell) < papers.length;
      assert.ok(cells.every(hasColours), 'each cell has colours that the model has');
    }
  }

  /** Whatever the host or the keys set must pass as a stored setup, which bounds its size too. */
  assertValidSettings() {
    for (const values of [this.station.emulator.settings, this.station.stored]) {
      assert.deepEqual(readValues(this.model.settings, values), { ...values });
      assert.equal(this.model.checkSettings?.(values), undefined);
    }
  }
}
