import type { PrintedLine, Sheet } from './paper.ts';

/** Adjacent columns that are printed in the same style. */
export interface Run {
  text: string;
  bold: boolean;
  underlined: boolean;
  /** Other characters printed on top of `text`. If there are any, `text` is one character. */
  over: string;
}

/** Reads all that was printed in one column: a repeat is bold, and `_` is an underline. */
function readStrikes(strikes = ' '): Run {
  const marks = Array.from(strikes.replaceAll('_', '') || strikes);
  const [text, ...others] = new Set(marks);
  return {
    text,
    bold: marks.lastIndexOf(text) > 0,
    underlined: text !== '_' && strikes.includes('_'),
    over: others.join(''),
  };
}

export function runsOf(line: PrintedLine = []): Run[] {
  const runs: Run[] = [];
  for (const run of Array.from(line, (strikes) => readStrikes(strikes))) {
    const last = runs.at(-1);
    const isSameStyle = last?.bold === run.bold && last.underlined === run.underlined;
    if (isSameStyle && last.over + run.over === '') last.text += run.text;
    else runs.push(run);
  }
  return runs;
}

/** Plain text, with the first character printed in each column and a form feed between sheets. */
export function paperText(sheets: readonly Sheet[]): string {
  const lineText = (line: PrintedLine = []): string =>
    `${Array.from(line, (strikes) => readStrikes(strikes).text).join('')}\n`;
  return sheets.map((sheet) => Array.from(sheet, lineText).join('')).join('\f');
}
