// The process of one engine, so that none slows another's code. It times each stream that it is told to.
import { openEngine } from './engines.ts';
import { streamsOf } from './streams.ts';

const CHUNK = 1_000_000;

const [name, checkout] = process.argv.slice(2);
const tracks = {};

async function openTrack({ make, settings }) {
  return { ...make(), engine: await openEngine(name, settings, checkout) };
}

process.on('message', async (kind) => {
  const { bytes, shows, engine } = (tracks[kind] ??= await openTrack(streamsOf(name)[kind]));
  const before = process.cpuUsage();
  for (let at = 0; at < bytes.length; at += CHUNK)
    await engine.write(bytes.subarray(at, at + CHUNK));
  const { user, system } = process.cpuUsage(before);
  const rows = engine.rows().map((row) => row.trimEnd());
  const missing = shows.filter((text) => !rows.some((row) => row.includes(text)));
  process.send({ rate: bytes.length / (user + system), rows, missing });
});
