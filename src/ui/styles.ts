import { css } from 'lit';

/** For the app's own controls. The colours are set in page.css. */
export const controls = css`
  *,
  *::before,
  *::after {
    box-sizing: border-box;
  }
  [hidden] {
    display: none !important;
  }
  h2,
  h3 {
    margin: 0;
    font-size: 1rem;
    font-weight: 600;
  }
  h3 {
    margin: 1.25rem 0 0.5rem;
    color: var(--quiet);
    font-size: 0.75rem;
    letter-spacing: 0.08em;
    text-transform: uppercase;
  }
  h3:first-child {
    margin-top: 0;
  }
  p {
    margin: 0.5rem 0;
  }
  a {
    color: var(--accent);
  }
  button,
  input,
  select,
  textarea {
    color: inherit;
    font: inherit;
  }
  button,
  select,
  textarea,
  input:not([type='checkbox'], [type='radio'], [type='range']) {
    min-height: 44px;
    padding: 0.4rem 0.8rem;
    border: 1px solid var(--edge);
    border-radius: 8px;
    background: var(--raised);
  }
  select:not([multiple]) {
    padding-right: 2rem;
    background-image:
      linear-gradient(45deg, #0000 50%, var(--quiet) 0),
      linear-gradient(135deg, var(--quiet) 50%, #0000 0);
    background-position:
      right 18px center,
      right 12px center;
    background-size: 6px 6px;
    background-repeat: no-repeat;
    appearance: none;
  }
  /* Below 16px, an iPad zooms in on a field. */
  input,
  select,
  textarea {
    max-width: 100%;
    font-size: 16px;
    accent-color: var(--accent);
  }
  input[type='checkbox'],
  input[type='radio'] {
    flex: none;
    width: 24px;
    height: 24px;
    margin: 0;
  }
  button {
    cursor: pointer;
    touch-action: manipulation;
  }
  button:disabled {
    opacity: 0.5;
    cursor: default;
  }
  button.primary {
    border-color: var(--accent);
    background: var(--accent);
    color: #1a1408;
    font-weight: 600;
  }
  button[aria-pressed='true'],
  button[aria-expanded='true'] {
    border-color: var(--accent);
    color: var(--accent);
  }
  button.icon {
    display: grid;
    place-items: center;
    flex: none;
    width: 44px;
    padding: 0;
    border-color: transparent;
    background: none;
    color: var(--quiet);
  }
  button.icon[aria-pressed='true'],
  button.icon[aria-expanded='true'] {
    background: var(--raised);
    color: var(--accent);
  }
  :focus-visible {
    outline: 2px solid var(--accent);
    outline-offset: 1px;
  }
  svg.icon {
    flex: none;
    width: 22px;
    height: 22px;
    fill: none;
    stroke: currentColor;
    stroke-width: 1.7;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
  .row {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.5rem;
  }
  .stack {
    display: grid;
    gap: 0.5rem;
  }
  .help {
    color: var(--quiet);
    font-size: 0.85rem;
  }
  summary {
    padding: 0.7rem 0;
    color: var(--accent);
    cursor: pointer;
  }
  .problem {
    color: var(--problem);
  }
  .unseen {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
    white-space: nowrap;
  }
`;
