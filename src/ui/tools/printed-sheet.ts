import { css, html, type TemplateResult } from 'lit';
import { runsOf, type Run } from '../../tools/overstrikes.ts';
import { SHEET_COLUMNS, type Sheet } from '../../tools/paper.ts';

const NARROW_COLUMNS = 80;

export const printedTextStyles = css`
  pre {
    margin: 0;
    font-family: 'Courier New', 'Liberation Mono', Courier, monospace;
  }
  .bold {
    font-weight: 700;
  }
  .underlined {
    text-decoration: underline;
  }
  .over {
    display: inline-block;
    width: 0;
  }
`;

/** Narrow paper is used until a line needs the wide. */
export function columnsOf(sheets: readonly Sheet[]): number {
  const isWide = sheets.some((sheet) => sheet.some((line = []) => line.length > NARROW_COLUMNS));
  return isWide ? SHEET_COLUMNS : NARROW_COLUMNS;
}

function renderRun({ text, bold, underlined, over }: Run): unknown {
  if (!bold && !underlined && over === '') return text;
  const marks = Array.from(over, (mark) => html`<span class="over">${mark}</span>`);
  const classes = `${bold ? 'bold' : ''} ${underlined ? 'underlined' : ''}`;
  return html`<span class=${classes}>${marks}${text}</span>`;
}

export function renderSheet(sheet: Sheet): TemplateResult {
  return html`<pre>${Array.from(sheet, (line) => [runsOf(line).map(renderRun), '\n'])}</pre>`;
}
