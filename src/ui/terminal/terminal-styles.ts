import { css } from 'lit';

export const terminalStyles = css`
  :host {
    display: grid;
    grid-template:
      'before screen after' minmax(0, 1fr)
      'below below below' auto 'keyboard-top keyboard-top keyboard-top' auto 'keys keys keys' auto / auto minmax(
        0,
        1fr
      )
      auto;
    position: relative;
    overflow: hidden;
    -webkit-user-select: none;
    user-select: none;
  }
  :host([upright]) {
    grid-template:
      'before after' auto 'screen screen' minmax(0, 1fr)
      'below below' auto 'keyboard-top keyboard-top' auto 'keys keys' auto / minmax(0, 1fr) auto;
  }
  /* On a phone, the tabs of open terminals need a row of their own. */
  @media (max-width: 560px) {
    :host([upright][tabs]) {
      grid-template:
        'before' auto 'after' auto 'screen' minmax(0, 1fr)
        'below' auto 'keyboard-top' auto 'keys' auto / minmax(0, 1fr);
    }
  }
  slot[name='before'] {
    display: grid;
    grid-area: before;
    min-height: 0;
  }
  slot[name='after'] {
    display: grid;
    grid-area: after;
    min-height: 0;
  }
  .below {
    grid-area: below;
    min-width: 0;
  }

  .screen-area {
    grid-area: screen;
    display: grid;
    place-items: center;
    margin: 6px;
    container-type: size;
    contain: size;
    position: relative;
    outline: none;
  }
  .on-screen {
    position: absolute;
    bottom: 0;
    min-height: 44px;
    padding: 0 18px;
    border: 0;
    border-radius: 22px;
    background: var(--accent, #f0b552);
    box-shadow: 0 2px 10px #000;
    color: #1a1408;
    font: inherit;
    font-weight: 600;
  }
  .case {
    --wide: var(--room-width, 100cqw);
    --high: var(--room-height, 100cqh);
    --percent: calc(min(var(--wide), var(--high)) / 100);
    --nameplate-height: 28px;
    --case-border: clamp(4px, 2 * var(--percent), 16px);
    --bezel-width: clamp(3px, 1.8 * var(--percent), 16px);
    --margin: clamp(3px, 2 * var(--percent), 18px);
    --frame: calc(var(--case-border) + var(--bezel-width) + var(--margin));
    --widest: calc(var(--wide) - 2 * var(--frame));
    --tallest: calc(var(--high) - 2 * var(--frame) + var(--case-border) - var(--nameplate-height));
    --ideal: min(var(--widest), var(--tallest) * var(--aspect));
    padding: var(--case-border) var(--case-border) 0;
    border-radius: calc(var(--case-border) * 1.5);
    background: linear-gradient(var(--shell-light), var(--shell) 12%, var(--shell-dark));
    box-shadow: 0 4px 18px rgb(0 0 0 / 55%);
  }
  .screen-area:focus-visible .case {
    outline: 2px solid rgb(255 255 255 / 35%);
    outline-offset: 2px;
  }
  .bezel {
    padding: var(--bezel-width);
    border-radius: calc(var(--case-border) * 1.1);
    background: var(--bezel);
    box-shadow:
      inset 0 2px 5px rgb(0 0 0 / 60%),
      0 1px 0 rgb(255 255 255 / 45%);
  }
  .tube {
    padding: var(--margin);
    border-radius: calc(var(--margin) * 2.4);
    background: var(--glass);
    box-shadow:
      0 0 0 1px #000,
      0 1px 0 1px rgb(255 255 255 / 9%);
  }
  kc-screen {
    width: var(--ideal);
    height: calc(var(--ideal) / var(--aspect));
  }
  /* Cells are whole device pixels, so the screen's size is rounded to a whole number of them. */
  @supports (width: round(1px, 1px)) {
    kc-screen {
      --across: calc(var(--columns) * var(--pixel));
      width: min(round(down, var(--widest), var(--across)), round(up, var(--ideal), var(--across)));
      height: round(down, var(--ideal) / var(--aspect), var(--rows) * var(--pixel));
    }
  }
  .nameplate {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: 1em;
    width: 0;
    min-width: 100%;
    box-sizing: border-box;
    height: var(--nameplate-height);
    padding: 0 calc(var(--case-border) * 0.8);
    color: var(--badge);
    white-space: nowrap;
  }
  .badge {
    font:
      700 14px / 1 'Helvetica Neue',
      Helvetica,
      Arial,
      sans-serif;
    letter-spacing: 0.08em;
  }

  .keyboard-top {
    grid-area: keyboard-top;
    display: flex;
    justify-content: center;
    min-height: 5px;
    background: var(--shell);
    color: var(--badge);
  }
  /* The case moves up and its nameplate goes on top, so that the keys do not cover it. */
  :host([keyboard='see-through']) .case {
    align-self: start;
    display: flex;
    flex-direction: column-reverse;
    padding: 0 var(--case-border) var(--case-border);
  }
  :host([keyboard='see-through']) .on-screen {
    top: 16px;
    bottom: auto;
  }
  :host([keyboard='see-through']) .keyboard-top {
    display: none;
  }
  kc-keyboard {
    grid-area: keys;
  }
  :host([keyboard='see-through']) kc-keyboard {
    grid-area: screen / 1 / screen / -1;
    align-self: end;
    position: relative;
  }
  textarea,
  .unseen {
    position: absolute;
    top: 0;
    left: 0;
    width: 1px;
    height: 1px;
    padding: 0;
    border: 0;
    overflow: hidden;
    opacity: 0;
    font-size: 16px;
    pointer-events: none;
  }
`;
