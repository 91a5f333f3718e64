/** Splits `line` around `query`, ignoring case. The pieces at odd indexes are the matches. */
export function splitAtMatches(line: string, query: string): string[] {
  if (query === '') return [line];
  return line.split(new RegExp(`(${query.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')})`, 'i'));
}

/** The indexes of the lines that contain `query`. */
export function findLines(lines: readonly string[], query: string): number[] {
  return lines.flatMap((line, index) => (splitAtMatches(line, query).length > 1 ? index : []));
}
