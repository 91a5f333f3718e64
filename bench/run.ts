// Measures the parts that are named, or all of them, and prints one table.
import { existsSync } from 'node:fs';
import { cpus } from 'node:os';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { headlessExportOf } from './engines.ts';
import { markdownTable } from './figures.ts';

const PARTS = [
  'throughput',
  'replay',
  'start-up',
  'drawing',
  'monitor',
  'touch',
  'flood',
  'idle',
  'storage',
  'size',
  'transfers',
  'relay-load',
  'console',
];
const PARTS_THAT_COMPARE = ['throughput', 'start-up'];

function refuse(problem) {
  console.error(`${problem}\nUsage: npm run bench -- [PART]... [--against CHECKOUT]`);
  process.exit(2);
}

function readArguments() {
  try {
    return parseArgs({ allowPositionals: true, options: { against: { type: 'string' } } });
  } catch (error) {
    return refuse(error.message);
  }
}

const { positionals: named, values } = readArguments();
// npm runs scripts in the project's folder, and INIT_CWD is where the user typed the path.
const against = values.against && resolve(process.env.INIT_CWD ?? '.', values.against);
if (against && !existsSync(headlessExportOf(against))) {
  refuse(`${against} is not a built checkout; run npm run build there`);
}
const available = against ? PARTS_THAT_COMPARE : PARTS;
const unknown = named.find((name) => !available.includes(name));
if (unknown) refuse(`"${unknown}" is not one of the parts ${available.join(', ')}`);

const rows = [];
for (const part of named.length > 0 ? named : available) {
  console.error(`Measuring ${part}`);
  const { default: measure } = await import(`./${part}.ts`);
  rows.push(...(await measure({ against })));
}
console.log(`\n${cpus().length} × ${cpus()[0].model}, Node ${process.version}\n`);
console.log(markdownTable(rows));
