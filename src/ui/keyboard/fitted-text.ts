import { html, type TemplateResult } from 'lit';
import { variables } from '../variables.ts';

export const KEY_FONT = "'Helvetica Neue', Helvetica, Arial, 'Liberation Sans', sans-serif";

/** A long word is condensed to this fraction of its width before its font is made smaller. */
const MIN_SQUEEZE = 0.68;

const measuringContext = document
  .createElement('canvas')
  .getContext('2d') as CanvasRenderingContext2D;
measuringContext.font = `100px ${KEY_FONT}`;

/** Text of `size` pixels, or as near to that as fits across `width` pixels. */
export function fittedText(
  className: string,
  text: string,
  size: number,
  width: number,
): TemplateResult {
  const ems = Math.max(
    ...text.split('\n').map((line) => measuringContext.measureText(line).width / 100),
  );
  const fitted = Math.min(size, width / (ems * MIN_SQUEEZE));
  const squeeze = Math.min(1, width / (ems * fitted));
  return html`<span class="fitted ${className}" ${variables({ size: `${fitted}px`, squeeze })}
      >${text}</span
    >${' '}`;
}
