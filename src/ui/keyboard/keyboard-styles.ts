import { css, unsafeCSS } from 'lit';
import { KEY_FONT } from './fitted-text.ts';

export const keyboardStyles = css`
  :host {
    display: grid;
    /* So that a change on the screen does not paint every key again. */
    contain: content;
    justify-content: center;
    padding: calc(var(--uy) * 0.14) 0;
    background: var(--plate);
    box-shadow: inset 0 2px 5px rgb(0 0 0 / 45%);
    color: var(--plate-legend);
    font-family: ${unsafeCSS(KEY_FONT)};
    touch-action: none;
    -webkit-user-select: none;
    user-select: none;
    -webkit-touch-callout: none;
    --lit: #f0b552;
    --u: min(var(--ux) * 1.25, var(--uy));
    --gap: max(1px, var(--ux) * 0.04);
  }
  .board {
    position: relative;
    width: calc(var(--ux) * var(--columns));
    height: calc(var(--uy) * var(--rows));
  }
  button,
  .plate-text {
    position: absolute;
    left: calc(var(--ux) * var(--x));
    top: calc(var(--uy) * var(--y));
    width: calc(var(--ux) * var(--w));
  }
  button {
    height: calc(var(--uy) * var(--h));
    margin: 0;
    padding: 0;
    border: 0;
    background: none;
    color: var(--legend);
    font: inherit;
    cursor: pointer;
    outline: none;
    --cap: var(--normal-cap);
    --skirt: var(--normal-skirt);
    --dish: var(--normal-dish);
    --active-legend: var(--normal-active-legend);
    --legend: var(--normal-legend);
  }
  button.function {
    --cap: var(--function-cap);
    --skirt: var(--function-skirt);
    --dish: var(--function-dish);
    --active-legend: var(--function-active-legend);
    --legend: var(--function-legend);
  }

  /* A cap is a skirt with a dished top on it. An L-shaped one has a second of each. */
  .skirt,
  .top {
    position: absolute;
    box-sizing: border-box;
  }
  .skirt {
    inset: var(--gap);
    border-radius: calc(var(--u) * 0.13);
    background: var(--skirt);
    box-shadow: 0 1px 2px rgb(0 0 0 / 55%);
  }
  .top {
    inset: calc(var(--gap) + var(--uy) * 0.025) calc(var(--gap) + var(--ux) * 0.05)
      calc(var(--gap) + var(--uy) * var(--front-height));
    display: flex;
    flex-direction: column;
    align-items: center;
    justify-content: center;
    border-radius: calc(var(--u) * 0.12);
    background: var(--dish);
    box-shadow: inset 0 1px 0 rgb(255 255 255 / 12%);
    /* A change from none would lay the keyboard out again. */
    translate: 0;
  }
  .leg {
    position: absolute;
    left: calc(var(--ux) * var(--leg-x));
    top: calc(var(--uy) * var(--leg-y));
    width: calc(var(--ux) * var(--leg-w));
    height: calc(var(--uy) * var(--leg-h));
  }
  .l-shaped .skirt,
  .l-shaped .top {
    box-shadow: none;
  }
  /* Both parts lie under one gradient, so that no seam shows. */
  .l-shaped .top {
    background-size: 100% calc(var(--uy) * var(--leg-h));
  }
  .l-shaped > .top {
    background-position-y: calc(var(--uy) * var(--leg-y));
  }
  .fitted {
    font-size: var(--size);
    line-height: 1.08;
    scale: var(--squeeze) 1;
    white-space: pre;
  }
  /* Read after the plain legend, and printed above it. */
  .shifted {
    order: -1;
  }
  .front {
    position: absolute;
    bottom: calc(var(--gap) + 1px);
    left: 50%;
    translate: -50% 0;
    line-height: calc(var(--uy) * var(--front-height));
  }
  .template {
    display: flex;
    flex: 1;
    align-items: center;
    justify-content: center;
    width: 100%;
    border-radius: inherit;
    background: var(--plate-legend);
    color: var(--cap);
  }
  button[aria-pressed='true'] .template {
    background: none;
    color: inherit;
  }
  .raised {
    display: none;
  }

  .board button.hinted .skirt {
    box-shadow:
      0 0 0 2px var(--lit),
      0 0 0 3px #000;
    background: #c98a1e;
  }
  /* Its two parts would each have an outline. */
  .board button.hinted.l-shaped .skirt {
    box-shadow: none;
  }
  button.down .top {
    translate: 0 calc(var(--uy) * 0.05);
    filter: brightness(0.72);
  }
  button.down .skirt {
    box-shadow: none;
  }
  button[aria-pressed='true'] .top {
    filter: none;
    background: var(--lit);
    color: #1a1408;
  }

  /* Under a modifier, the legends that apply stand out and the others fade. */
  .board.shift .has-shift .legend,
  .board.control button:not(.has-control, .has-front, [aria-pressed]) .top > * {
    opacity: 0.35;
  }
  .board.shift .shifted,
  .board.front-layer .raised,
  .board.control .has-control .legend {
    color: var(--active-legend);
    -webkit-text-stroke: 0.04em;
  }
  /* A front legend is small, so it moves to the top of the cap while its modifier is active. */
  .board.front-layer .has-front :is(.fitted, .template) {
    display: none;
  }
  .board.front-layer .has-front .raised {
    display: block;
  }

  .plate-text {
    translate: 0 -100%;
    display: flex;
    flex-direction: column;
    align-items: center;
    text-align: center;
    pointer-events: none;
  }
  .lamp {
    gap: calc(var(--uy) * 0.04);
  }
  .lamp::after {
    content: '';
    width: calc(var(--u) * 0.17);
    aspect-ratio: 1;
    border-radius: 50%;
    background: var(--lamp-off);
    box-shadow: 0 0 0 1px #000;
  }
  .lamp.lit::after {
    background: radial-gradient(circle at 40% 35%, #ffd9c8, var(--lamp) 55%);
    box-shadow: 0 0 calc(var(--u) * 0.18) var(--lamp);
  }
  /* A paper label takes the top of the cap, and the legends share one line below it. */
  .labelled .top {
    justify-content: end;
  }
  .strip-label {
    position: absolute;
    inset: var(--gap) var(--gap) auto;
    display: flex;
    flex-direction: column;
    align-items: center;
    padding: 1px 0;
    border-radius: 2px;
    background: #f6f0dc;
    box-shadow: 0 1px 1px rgb(0 0 0 / 40%);
    color: #1d2a5c;
  }

  /* Over the screen, a key is an outline and a legend, in a colour that no text has. */
  :host([outlined]) {
    /* Dark enough that the text behind does not mix with the legends. */
    background: #000b;
    box-shadow: none;
    color: #fff9;
    text-shadow: 0 0 3px #000;
  }
  :host([outlined]) button {
    --cap: var(--lit);
    --legend: var(--lit);
  }
  :host([outlined]) .skirt {
    background: #0007;
    box-shadow: inset 0 0 0 1px #f0b55266;
  }
  :host([outlined]) .board button.hinted .skirt {
    background: #4a3208;
  }
  :host([outlined]) .l-shaped .skirt {
    background: #2a2214;
    box-shadow: none;
  }
  :host([outlined]) :is(button:not(.down) .top, .template) {
    background: none;
    box-shadow: none;
  }
  @media (forced-colors: active) {
    .skirt {
      border: 1px solid ButtonText;
    }
  }
`;
