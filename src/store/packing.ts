// A snapshot holds maps, sets and typed arrays, and mostly empty screens. Packed, it is small and
// is plain JSON, which localStorage needs. docs/formats.md describes the form.
import { toBytes, toText } from '../core/bytes.ts';

const LOW = 0xffff;

/** The length, and then runs: the upper 16 bits, and the lower as text or as a count of zeros. */
function packCells(cells: Int32Array): (number | string)[] {
  const packed: (number | string)[] = [cells.length];
  const end = cells.findLastIndex((cell) => cell !== 0) + 1;
  for (let start = 0; start < end;) {
    const [upper, isZero] = [cells[start] >> 16, (cells[start] & LOW) === 0];
    let next = start + 1;
    while (next < end && cells[next] >> 16 === upper && ((cells[next] & LOW) === 0) === isZero) {
      next++;
    }
    const run = Array.from(cells.subarray(start, next), (cell) => String.fromCharCode(cell));
    packed.push(upper, isZero ? run.length : run.join(''));
    start = next;
  }
  return packed;
}

function unpackCells([length, ...runs]: (number | string)[]): Int32Array {
  const cells = new Int32Array(length as number);
  for (let index = 0, at = 0; index < runs.length; index += 2) {
    const [upper, run] = [(runs[index] as number) << 16, runs[index + 1]];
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

export function pack(value: unknown): unknown {
  if (value === undefined) return { $u: 0 };
  if (typeof value === 'number' && !Number.isFinite(value)) return { $n: String(value) };
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return Array.from(value, pack);
  if (value instanceof Int32Array) return { $c: packCells(value) };
  if (value instanceof Uint8Array) return { $b: toText(value) };
  if (value instanceof Map) return { $m: pack([...value]) };
  if (value instanceof Set) return { $s: pack([...value]) };
  if (ArrayBuffer.isView(value)) throw new TypeError(`cannot pack a ${value.constructor.name}`);
  return isPlainRow(value) ? { $r: packCells(value.cells) } : mapValues(value, pack);
}

const UNPACKERS = new Map<string, (packed: never) => unknown>([
  ['$u', () => undefined],
  ['$n', Number],
  ['$c', unpackCells],
  ['$b', toBytes],
  ['$m', (entries) => new Map(unpack(entries) as [unknown, unknown][])],
  ['$s', (items) => new Set(unpack(items) as unknown[])],
  ['$r', (cells) => ({ cells: unpackCells(cells), size: 0, wrapped: false })],
]);

/** May throw if `packed` is damaged. What it returns is not checked. */
export function unpack(packed: unknown): unknown {
  if (typeof packed !== 'object' || packed === null) return packed;
  if (Array.isArray(packed)) return packed.map(unpack);
  const [[tag, content] = ['']] = Object.entries(packed);
  const unpacker = UNPACKERS.get(tag);
  return unpacker ? unpacker(content as never) : mapValues(packed, unpack);
}
