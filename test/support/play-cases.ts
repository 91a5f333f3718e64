import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { describe, it } from 'node:test';
import { readSnapshot } from '../../src/core/snapshot.ts';
import { HeadlessTerminal } from '../../src/headless/headless-terminal.ts';
import { checkStep } from '../../src/headless/steps.ts';
import { loadModel } from '../../src/registry.ts';

function assertParts(actual, expected, path) {
  if (expected instanceof RegExp) return assert.match(actual, expected, `${path}: ${actual}`);
  if (typeof expected !== 'object' || Array.isArray(expected)) {
    const shown = (value) => JSON.stringify(value);
    return assert.deepEqual(actual, expected, `${path}: ${shown(actual)}, not ${shown(expected)}`);
  }
  for (const [name, part] of Object.entries(expected)) {
    assertParts(actual?.[name], part, `${path}.${name}`);
  }
}

function check(terminal, { rows, cell, ...parts }, path) {
  const { row, col, ...cellParts } = cell ?? {};
  const reply = terminal.reply({ cell: cell && { row, col }, signals: {} });
  const { diskette, station } = terminal;
  const documents = Object.fromEntries(diskette.names().map((name) => [name, diskette.read(name)]));
  assertParts({ breaks: [], ...reply, stored: station.stored, documents }, parts, path);
  if (cell) assertParts(reply.cell, cellParts, `${path}.cell`);
  if (!rows) return;
  const count = Math.max(reply.rows.length, rows.length);
  const byNumber = Array.isArray(rows)
    ? Object.fromEntries(Array.from({ length: count }, (_, i) => [i + 1, rows[i] ?? '']))
    : rows;
  assertParts([undefined, ...reply.rows], byNumber, `${path}.rows`);
}

/** Saving costs far more than a byte does, so in a long stream it comes less often. */
const MOST_SAVES_IN_A_STEP = 100;

function performInPieces(terminal, step) {
  const field = ['host', 'type'].find((name) => name in step);
  const pieces = field ? [...step[field]].map((character) => ({ [field]: character })) : [step];
  const saveEvery = Math.ceil(pieces.length / MOST_SAVES_IN_A_STEP);
  pieces.forEach((piece, index) => {
    terminal.perform(piece);
    if (index % saveEvery === 0) terminal.saveAndRestore();
  });
}

export function play(model, { set, steps }, inPieces) {
  const terminal = new HeadlessTerminal(model, set);
  steps.forEach((step, index) => {
    const path = `${inPieces ? 'in pieces' : 'whole'}, step ${index + 1}`;
    if (step.expect) return check(terminal, step.expect, path);
    if (step.configure) return terminal.station.configure(step.configure);
    checkStep(step);
    if (inPieces) performInPieces(terminal, step);
    else terminal.perform(step);
  });
  // The checks of a snapshot must pass every state that the model really reaches.
  if (!inPieces) readSnapshot(model, terminal.station.save());
}

/** The cases of a model, by the name of their file. */
export async function loadCases(id) {
  const folder = new URL(`../models/${id}/`, import.meta.url);
  const files = readdirSync(folder).filter((file) => file.endsWith('.cases.ts'));
  const load = async (file) => [file, (await import(new URL(file, folder).href)).default];
  return Promise.all(files.map(load));
}

/** Plays each case whole, and again a byte at a time with a save and restore between. */
export async function playCases(id) {
  const model = await loadModel(id);
  for (const [file, cases] of await loadCases(id)) {
    describe(`${id}/${file}`, () => {
      for (const scenario of cases) {
        it(`${scenario.name} (${scenario.manual})`, () => {
          assert.ok(scenario.steps.at(-1)?.expect, 'a case ends with what it expects');
          play(model, scenario, false);
          play(model, scenario, true);
        });
      }
    });
  }
}
