import { html, nothing, type TemplateResult } from 'lit';
import { variables } from '../variables.ts';
import type { PlacedKey } from './arrange.ts';
import type { KeyboardLayout } from './layout.ts';
import { spokenName } from './spoken-name.ts';
import { fittedText } from './fitted-text.ts';

export interface CapState {
  isDown: boolean;
  /** Undefined for a key that neither locks nor latches. */
  isPressed: boolean | undefined;
  /** The user's own label, as on a paper strip. */
  label: string | undefined;
  /** Which of the label's lines shows: the one that starts with this mark, if there is one. */
  layerMark: string;
  /** The hint line names it. */
  isHinted: boolean;
}

const LABEL_SIZE = 11;

export function keyCap(
  placed: PlacedKey,
  { unitWidth, unitHeight }: KeyboardLayout,
  { isDown, isPressed, label, layerMark, isHinted }: CapState,
): TemplateResult {
  const { key, x, y, width, height, leg } = placed;
  const { frontLegend, gives } = key;
  // A key that is stretched low and wide has its words on one line.
  const onLines = (text: string): string =>
    height < 1 && width > 1.4 ? text.replace(/\n/g, ' ') : text;
  const template = key.template && onLines(key.template);
  // Under a label there is room for one line.
  const [legend, shiftLegend] = label
    ? [[key.legend, key.shiftLegend ?? []].flat().join(' ').replace(/\n/g, ' ')]
    : [onLines(key.legend), key.shiftLegend];
  const unit = Math.min(unitHeight * Math.min(height * 1.3, 1), unitWidth * width * 1.8);
  const textWidth = unitWidth * (width - 0.24);
  const lines = `${shiftLegend ? `${shiftLegend}\n` : ''}${legend}`.split('\n').length;
  const onTop = (kind: string, text: string): TemplateResult => {
    const isSymbol = /^\S( \S)?$/u.test(text);
    const size = label ? 0.22 : isSymbol ? (lines > 1 ? 0.27 : 0.36) : lines > 2 ? 0.17 : 0.21;
    return fittedText(kind, text, unit * size, textWidth);
  };
  const classes = {
    down: isDown,
    hinted: isHinted,
    'l-shaped': leg,
    labelled: label,
    function: key.tone,
    'has-shift': shiftLegend,
    'has-front': frontLegend,
    'has-control': gives?.ctrl,
  };
  const labelLines = label?.split('\n') ?? [];
  const labelLine =
    labelLines.find((line) => (/^[⇧^]*/.exec(line)?.[0] ?? '') === layerMark) ?? labelLines[0];
  const inLeg = (part: string): TemplateResult | '' =>
    leg ? html`<span class="leg"><span class=${part}></span></span>` : '';
  const legPlace = leg && {
    'leg-x': leg.x - x,
    'leg-y': leg.y - y,
    'leg-w': leg.width,
    'leg-h': leg.height,
  };
  return html`<button
    tabindex="-1"
    data-key=${key.name}
    aria-label=${[spokenName(key), label].filter(Boolean).join(', ')}
    aria-pressed=${isPressed ?? nothing}
    class=${Object.entries(classes)
      .flatMap(([name, on]) => (on ? name : []))
      .join(' ')}
    ${variables({ x, y, w: width, h: height, ...legPlace })}
  >
    <span class="skirt"></span>${inLeg('skirt')}${inLeg('top')}
    <span class="top">
      ${template ? html`<span class="template">${fittedText('', template, unit * (legend ? 0.18 : 0.21), textWidth)}</span>` : ''}
      ${
        template
          ? fittedText('legend', legend.replace(/\n/g, ' '), unit * 0.15, textWidth)
          : legend.split('\n').map((line) => onTop('legend', line))
      }
      ${shiftLegend ? onTop('shifted', shiftLegend) : ''}
      ${frontLegend ? onTop('raised', frontLegend.replace(' ', '\n')) : ''}
    </span>
    ${frontLegend ? fittedText('front', frontLegend.replace(/\n/g, ' '), unit * 0.175, textWidth + unitWidth * 0.08) : ''}
    ${label ? html`<span class="strip-label">${fittedText('', labelLine, LABEL_SIZE, textWidth + unitWidth * 0.14)}</span>` : ''}
  </button>`;
}
