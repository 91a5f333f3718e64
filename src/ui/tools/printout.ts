import { css, LitElement, type TemplateResult } from 'lit';
import type { Sheet } from '../../tools/paper.ts';
import { setVariables } from '../variables.ts';
import { columnsOf, printedTextStyles, renderSheet } from './printed-sheet.ts';

/** While it is adopted, the browser prints the printout in place of the app. */
const PAGE_RULES = `
  @page { margin: 12mm; }
  @media screen { kc-printout { display: none; } }
  @media print {
    :root, :root body { height: auto; overflow: visible; background: none; color-scheme: light; }
    body > :not(kc-printout) { display: none; }
  }`;

/** Every sheet, one to a page. Its 66 lines fit both A4 and Letter. */
class PrintoutElement extends LitElement {
  static override styles = [
    printedTextStyles,
    css`
      pre {
        min-height: 1px;
        color: #000;
        font-size: calc(184mm / var(--columns) / 0.6);
        line-height: 3.8mm;
      }
      pre + pre {
        break-before: page;
      }
    `,
  ];

  sheets: readonly Sheet[] = [];

  override render(): TemplateResult[] {
    setVariables(this, { columns: columnsOf(this.sheets) });
    return this.sheets.map(renderSheet);
  }
}

customElements.define('kc-printout', PrintoutElement);

declare global {
  interface HTMLElementTagNameMap {
    'kc-printout': PrintoutElement;
  }
}

/** Opens the browser's print dialog. Returns a function that removes the printout from the page. */
export function printSheets(sheets: readonly Sheet[]): () => void {
  const printout = Object.assign(new PrintoutElement(), { sheets });
  const rules = new CSSStyleSheet();
  rules.replaceSync(PAGE_RULES);
  document.adoptedStyleSheets = [...document.adoptedStyleSheets, rules];
  document.body.append(printout);
  void printout.updateComplete.then(() => print());
  return () => {
    printout.remove();
    document.adoptedStyleSheets = document.adoptedStyleSheets.filter((other) => other !== rules);
  };
}
