import { css } from 'lit';

export const MONOSPACE = css`ui-monospace, Menlo, Consolas, 'Liberation Mono', monospace`;

/** For a panel whose controls stay in view while its `.scroller` scrolls. */
export const scrollerStyles = css`
  :host {
    display: flex;
    flex-direction: column;
    gap: 8px;
    height: 100%;
  }
  .scroller {
    flex: 1 1 0;
    min-height: 120px;
    overflow: auto;
    overscroll-behavior: contain;
    border-radius: 8px;
    background: var(--ground);
    container-type: inline-size;
  }
  .empty {
    margin: 0;
    padding: 1.5rem;
    color: var(--quiet);
    text-align: center;
  }
  .actions button {
    padding-inline: 0.65rem;
  }
  @media (max-width: 480px) {
    .actions {
      font-size: 0.9rem;
    }
    .actions .help {
      display: none;
    }
  }
  .grow {
    flex: 1 1 6rem;
    min-width: 0;
  }
`;

export const formStyles = css`
  .field {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: 12px;
    min-height: 44px;
  }
  .field + .help {
    margin: 0 0 0.6rem;
  }
`;

/** For a bar between the screen and the keyboard. */
export const barStyles = css`
  .row {
    flex-wrap: nowrap;
    max-width: 44rem;
    margin: 0 auto 6px;
    padding: 3px 3px 3px 14px;
    border: 1px solid var(--edge);
    border-radius: 11px;
    background: var(--sheet);
    font-variant-numeric: tabular-nums;
  }
  :host {
    display: block;
    padding: 0 6px;
  }
  .what {
    flex: 1;
    min-width: 0;
    margin-right: 6px;
  }
  progress {
    display: block;
    width: 100%;
    height: 12px;
    accent-color: var(--accent);
  }
  button {
    flex: none;
  }
  .recording::before {
    content: '● ' / '';
    color: var(--problem);
  }
`;
