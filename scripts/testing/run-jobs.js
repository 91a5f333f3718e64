import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, mkdtempSync, openSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { ROOT } from '../run.js';

/** A job that hangs fails by name, and the others still run. */
const TIME_LIMIT_MS = 300_000;
const MAX_OUTPUT_LINES = 60;

/** A process that was killed may have written only part of its last line. */
const readJsonLines = (path) =>
  readFileSync(path, 'utf8')
    .split('\n')
    .slice(0, -1)
    .map((line) => JSON.parse(line));

function unfinishedTests(results) {
  const unfinished = new Set();
  for (const { name, status } of results) {
    if (status === 'started') unfinished.add(name);
    else unfinished.delete(name);
  }
  return [...unfinished];
}

function lastLines(text) {
  const lines = text.trim().split('\n');
  const cut = lines.length - MAX_OUTPUT_LINES;
  return (cut > 0 ? [`(${cut} earlier lines)`, ...lines.slice(cut)] : lines).join('\n');
}

/** Runs a job of jobs.js. One that ends badly always has a failed result, even if no test failed. */
export async function runJob({ name, args, timeLimitMs = TIME_LIMIT_MS }) {
  const folder = mkdtempSync(join(tmpdir(), 'keyclick-job-'));
  const [resultsFile, outputFile] = [join(folder, 'results'), join(folder, 'output')];
  writeFileSync(resultsFile, '');
  // A file and not a pipe, which a process that the job leaves behind would hold open.
  const outputHandle = openSync(outputFile, 'w');
  const startedAt = performance.now();
  const child = spawn(process.execPath, Array.isArray(args) ? args : args(resultsFile), {
    cwd: ROOT,
    env: { ...process.env, NODE_TEST_CONTEXT: undefined, KEYCLICK_TEST_RESULTS: resultsFile },
    stdio: ['ignore', outputHandle, outputHandle],
    timeout: timeLimitMs,
    killSignal: 'SIGKILL',
  });
  const [status, signal] = await once(child, 'exit');
  const seconds = (performance.now() - startedAt) / 1000;
  closeSync(outputHandle);
  const results = readJsonLines(resultsFile);
  const output = lastLines(stripVTControlCharacters(readFileSync(outputFile, 'utf8')));
  rmSync(folder, { recursive: true, force: true });

  const unfinished = unfinishedTests(results);
  const hasFailedTest = results.some((result) => result.status === 'failed');
  const ranNoTest = !Array.isArray(args) && results.length === 0;
  if (signal || unfinished.length > 0 || (!hasFailedTest && (status !== 0 || ranNoTest))) {
    const how = child.killed
      ? `was stopped after ${timeLimitMs / 1000} s`
      : `ended with ${signal ?? `status ${status}`}${ranNoTest ? ' and ran no test' : ''}`;
    results.push({
      name: how,
      status: 'failed',
      detail: unfinished.map((test) => `Unfinished: ${test}`).join('\n'),
    });
  }
  const hasFailed = results.some((result) => result.status === 'failed');
  return {
    name,
    seconds,
    output,
    hasFailed,
    results: results.map((result) => ({ file: name, ...result })),
  };
}

/** Gives a function that runs tasks in the order given, at most `size` of them at once. */
export function createPool(size) {
  const waiting = [];
  let free = size;
  return async (task) => {
    if (free > 0) free--;
    else await new Promise((resolve) => waiting.push(resolve));
    try {
      return await task();
    } finally {
      if (waiting.length > 0) waiting.shift()();
      else free++;
    }
  };
}
