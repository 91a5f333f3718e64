// Reads the ANSI sequences that a repertoire translates.

export interface ControlSequence {
  /** Each with its sub-parameters, as in `38:5:7`. A missing number is 0. */
  parameters: number[][];
  final: string;
}

/** Undefined for one with a private marker or an intermediate character. */
export function readSequence(sequence: string): ControlSequence | undefined {
  const [, list, final] = /^\x1b\[([\d;:]*)([@-~])$/.exec(sequence) ?? [];
  if (!final) return undefined;
  return { parameters: list.split(';').map((one) => one.split(':').map(Number)), final };
}

/** Red, green and blue as bits 0, 1 and 2, as ANSI numbers its eight colours. */
function nearestColor(levels: number[]): number {
  const brightest = Math.max(...levels);
  if (brightest < 0x30) return 0;
  return levels.reduce((color, level, bit) => color | (Number(level > brightest * 0.6) << bit), 0);
}

/** The nearest to one of xterm's 256: 16 named colours, a cube of 6 × 6 × 6, and 24 greys. */
function colorAt(index: number): number {
  if (index < 16) return index & 7;
  if (index >= 232) return index < 236 ? 0 : 7;
  const steps = [36, 6, 1].map((size) => Math.floor((index - 16) / size) % 6);
  return nearestColor(steps.map((step) => step && 55 + 40 * step));
}

/** The parameters of SGR, with every colour reduced to 30 to 37 or 40 to 47. */
export function renditionsOf({ parameters }: ControlSequence): number[] {
  const renditions: number[] = [];
  for (const rest = [...parameters]; rest.length > 0;) {
    const [code, ...inner] = rest.shift() as number[];
    if (code === 38 || code === 48 || code === 58) {
      const [kind, ...values] =
        inner.length > 0 ? inner : rest.splice(0, rest[0]?.[0] === 5 ? 2 : 4).flat();
      const color = kind === 5 ? colorAt(values[0] ?? 0) : nearestColor(values.slice(-3));
      if (code !== 58) renditions.push(code - 8 + color);
    } else if (code === 4 && inner[0] === 0) renditions.push(24);
    else renditions.push(code >= 90 && code <= 107 ? code - 60 : code);
  }
  return renditions;
}
