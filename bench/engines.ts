// Terminals without a screen, behind one interface. Each is 80 by 24, and keeps the least scrollback.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

const [COLS, ROWS] = [80, 24];
const require = createRequire(import.meta.url);

const times = (length, make) => Array.from({ length }, (_, index) => make(index));
const rowsOf = (codeAt) =>
  times(ROWS, (row) => String.fromCodePoint(...times(COLS, (col) => codeAt(row, col) || 32)));

export const PEERS = {
  async '@xterm/headless'() {
    const { Terminal } = require('@xterm/headless');
    const terminal = new Terminal({
      cols: COLS,
      rows: ROWS,
      scrollback: 0,
      allowProposedApi: true,
    });
    return {
      write: (bytes) => new Promise((resolve) => terminal.write(bytes, resolve)),
      rows: () => times(ROWS, (row) => terminal.buffer.active.getLine(row).translateToString()),
    };
  },

  async 'ghostty-web'() {
    const { Ghostty } = await import('ghostty-web');
    const code = readFileSync(require.resolve('ghostty-web/ghostty-vt.wasm'));
    const { instance } = await WebAssembly.instantiate(code, { env: { log() {} } });
    // A limit of 0 would keep every line.
    const terminal = new Ghostty(instance).createTerminal(COLS, ROWS, { scrollbackLimit: 1 });
    return {
      write: (bytes) => terminal.write(bytes),
      rows() {
        terminal.update();
        const cells = terminal.getViewport();
        return rowsOf((row, col) => cells[row * COLS + col].codepoint);
      },
    };
  },

  async '@wterm/core'() {
    const terminal = await (await import('@wterm/core')).WasmBridge.load();
    terminal.init(COLS, ROWS);
    return {
      write: (bytes) => terminal.writeRaw(bytes),
      rows: () => rowsOf((row, col) => terminal.getCell(row, col).char),
    };
  },
};

/** No terminal: the least that one must do. */
export const BARE_LOOP = 'bare loop';

function bareLoop() {
  const cells = new Int32Array(2048);
  return {
    write(bytes) {
      for (let at = 0; at < bytes.length; at++) cells[at & 2047] = bytes[at];
    },
    rows: () => rowsOf((row, col) => cells[row * COLS + col]),
  };
}

export const headlessExportOf = (checkout) => join(checkout, 'dist/node/headless.js');

/** The built export of a checkout, so that bytes pass through the line as well as the model. */
async function keyclick(model, settings, checkout) {
  const { powerOn } = await import(pathToFileURL(headlessExportOf(checkout)).href);
  const terminal = await powerOn(model, settings);
  return { write: (bytes) => terminal.write(bytes), rows: () => terminal.step({ wait: 0 }).rows };
}

export async function openEngine(name, settings, checkout) {
  if (name === BARE_LOOP) return bareLoop();
  return name in PEERS ? PEERS[name]() : keyclick(name, settings, checkout);
}
