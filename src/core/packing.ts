// A snapshot holds maps, sets and typed arrays, and mostly empty screens. Packed, it is small and
// is plain JSON, which localStorage needs. docs/formats.md describes the form.
import { toBytes, toText } from './bytes.ts';

const LOW = 0xffff;
/** Longer arrays of cells are cut into blocks, which are stored apart, each when it changes. */
const MAX_INLINE_CELLS = 4096;
const BLOCK_CELLS = 512;
/** A run's cells are the arguments of one call. */
const MAX_RUN = 4096;

/** The length, and then runs: the upper 16 bits, and the lower as text or as a count of zeros. */
function packCells(cells: Int32Array): (number | string)[] {
  const packed: (number | string)[] = [cells.length];
  const end = cells.findLastIndex((cell) => cell !== 0) + 1;
  for (let start = 0; start < end;) {
    const [upper, isZero] = [cells[start] >> 16, (cells[start] & LOW) === 0];
    let next = start + 1;
    const last = Math.min(end, start + MAX_RUN);
    while (next < last && cells[next] >> 16 === upper && ((cells[next] & LOW) === 0) === isZero) {
      next++;
    }
    const run = cells.subarray(start, next);
    packed.push(upper, isZero ? run.length : Reflect.apply(String.fromCharCode, null, run));
    start = next;
  }
  return packed;
}

function unpackCells([length, ...runs]: (number | string)[]): Int32Array {
  const cells = new Int32Array(length as number);
  for (let index = 0, at = 0; index < runs.length; index += 2) {
    const [upper, run] = [(runs[index] as number) << 16, runs[index + 1]];
    const count = typeof run === 'number' ? run : run.length;
    if (!(count >= 0 && at + count <= cells.length)) throw new RangeError('a run leaves its cells');
    if (typeof run === 'number') cells.fill(upper, at, (at += run));
    else for (let i = 0; i < run.length; i++) cells[at++] = upper | run.charCodeAt(i);
  }
  return cells;
}

const mapValues = (object: object, change: (value: unknown) => unknown): object =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value)]));

/** A screen's row as most are: of single size and not wrapped. */
function isPlainRow(value: object): value is { cells: Int32Array } {
  const { cells, size, wrapped } = value as Record<string, unknown>;
  const isRow = cells instanceof Int32Array && Object.keys(value).length === 3;
  return isRow && size === 0 && wrapped === false;
}

/** Adds the array's blocks to `blocks`, and gives its length and the number of its first block. */
function packBlocks(cells: Int32Array, blocks: string[]): number[] {
  const first = blocks.length;
  for (let at = 0; at < cells.length; at += BLOCK_CELLS) {
    blocks.push(JSON.stringify(packCells(cells.subarray(at, at + BLOCK_CELLS))));
  }
  return [cells.length, first];
}

function unpackBlocks([length, first]: number[], blocks: readonly string[]): Int32Array {
  const cells = new Int32Array(length);
  for (let at = 0; at < length; at += BLOCK_CELLS) {
    cells.set(unpackCells(JSON.parse(blocks[first + at / BLOCK_CELLS])), at);
  }
  return cells;
}

export function pack(value: unknown, blocks?: string[]): unknown {
  const packPart = (part: unknown): unknown => pack(part, blocks);
  if (value === undefined) return { $u: 0 };
  if (typeof value === 'number' && !Number.isFinite(value)) return { $n: String(value) };
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return Array.from(value, packPart);
  if (value instanceof Int32Array) {
    const isLong = blocks && value.length > MAX_INLINE_CELLS;
    return isLong ? { $l: packBlocks(value, blocks) } : { $c: packCells(value) };
  }
  if (value instanceof Uint16Array) return { $w: [...value] };
  if (value instanceof Uint8Array) return { $b: toText(value) };
  if (value instanceof Map) return { $m: packPart([...value]) };
  if (value instanceof Set) return { $s: packPart([...value]) };
  if (ArrayBuffer.isView(value)) throw new TypeError(`cannot pack a ${value.constructor.name}`);
  return isPlainRow(value) ? { $r: packCells(value.cells) } : mapValues(value, packPart);
}

const UNPACKERS = new Map<string, (packed: never, blocks: readonly string[]) => unknown>([
  ['$u', () => undefined],
  ['$n', (text) => Number(text)],
  ['$c', unpackCells],
  ['$l', unpackBlocks],
  ['$w', (numbers: number[]) => Uint16Array.from([...numbers])],
  ['$b', (text) => toBytes(String(text))],
  ['$m', (entries, blocks) => new Map(unpack(entries, blocks) as [unknown, unknown][])],
  ['$s', (items, blocks) => new Set(unpack(items, blocks) as unknown[])],
  ['$r', (cells) => ({ cells: unpackCells(cells), size: 0, wrapped: false })],
]);

/** May throw if `packed` is damaged. What it returns is not checked. */
export function unpack(packed: unknown, blocks: readonly string[] = []): unknown {
  const unpackPart = (part: unknown): unknown => unpack(part, blocks);
  if (typeof packed !== 'object' || packed === null) return packed;
  if (Array.isArray(packed)) return packed.map(unpackPart);
  const [[tag, content] = ['']] = Object.entries(packed);
  const unpacker = UNPACKERS.get(tag);
  return unpacker ? unpacker(content as never, blocks) : mapValues(packed, unpackPart);
}
