import { choice, flag, range, usableValues, defaultsOf, type ValuesOf } from '../core/settings.ts';
import { device } from '../store/device.ts';
import { NamedValues, smallRecords } from '../store/small-records.ts';
import { Emitter } from './emitter.ts';

const KEY = 'preferences';
const VERSION = 1;

// prettier-ignore
export const PREFERENCES = {
  keyboard: choice(['docked', 'see-through', 'system', 'hidden'], 'docked', { group: 'Keyboard', label: 'Keyboard', help: 'Below the screen, laid over it, your device’s own with a strip of special keys, or none.' }),
  keyHeight: range({ least: 60, most: 130, default: 100, group: 'Keyboard', label: 'Size', help: 'In percent. A smaller keyboard leaves more room for the screen.' }),
  sideBlocks: choice(['auto', 'shown', 'hidden'], 'auto', { group: 'Keyboard', label: 'Side blocks', help: 'On a narrow display they stand above the main block.' }),
  hints: flag(true, { group: 'Keyboard', label: 'Hints', help: 'A line that says what state the terminal is in, and lights the keys to press next.' }),
  volume: range({ least: 0, most: 100, default: 50, group: 'Sound', label: 'Volume', help: 'Of the click and the bell.' }),
  vibration: flag(true, { group: 'Sound', label: 'Vibrate on each key', help: 'Where the device can.' }),
  glow: flag(false, { group: 'Screen', label: 'Glow', help: 'A soft halo around lit phosphor.' }),
  scanLines: flag(false, { group: 'Screen', label: 'Scan lines', help: 'Dark gaps between the lines of the raster.' }),
};

type Values = ValuesOf<typeof PREFERENCES>;

/** How this device shows any terminal. None of it syncs. */
class Preferences extends Emitter<{ change: undefined }> {
  values: Readonly<Values> = defaultsOf(PREFERENCES);

  private isKept = false;
  /** The keyboard that Show brings back. */
  private hiddenKeyboard: Values['keyboard'] = 'docked';

  /** Until this is called, changes last only as long as the page. It never fails. */
  async load(): Promise<void> {
    if (!this.isKept) device.onRecovery(() => void this.load());
    this.isKept = true;
    // If storage cannot be read the user has been told, and the values stay as they are.
    const stored = await smallRecords.read(KEY, NamedValues, 'your preferences').catch(() => ({}));
    this.use({ ...stored });
  }

  set(changes: Partial<Values & { hiddenKeyboard: string }>): void {
    this.use(changes);
    if (this.isKept) void smallRecords.merge(KEY, { version: VERSION, ...changes });
  }

  toggleKeyboard(): void {
    const { keyboard } = this.values;
    this.set(
      keyboard === 'hidden'
        ? { keyboard: this.hiddenKeyboard }
        : { keyboard: 'hidden', hiddenKeyboard: keyboard },
    );
  }

  private use(changes: Record<string, unknown>): void {
    const hidden = PREFERENCES.keyboard.values.find((kind) => kind === changes.hiddenKeyboard);
    if (hidden && hidden !== 'hidden') this.hiddenKeyboard = hidden;
    this.values = usableValues(PREFERENCES, { ...this.values, ...changes }) as Values;
    this.emit('change', undefined);
  }
}

export const preferences = new Preferences();
