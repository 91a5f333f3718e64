import { css } from 'lit';
import { controls } from '../styles.ts';

export const connectStyles = [
  controls,
  css`
    :host {
      display: block;
    }
    h3,
    h3:first-child {
      margin-top: 1.4rem;
    }
    p {
      overflow-wrap: anywhere;
    }
    p:empty {
      margin: 0;
    }
    .choices {
      display: grid;
      grid-template-columns: repeat(auto-fill, minmax(min(11.5rem, 45%), 1fr));
      gap: 0.5rem;
    }
    .choice {
      min-height: 56px;
      text-align: start;
      overflow-wrap: anywhere;
    }
    .choice .help {
      display: block;
    }
    .choice[aria-current='true'] {
      border-color: var(--accent);
    }
    .checkbox {
      display: flex;
      align-items: center;
      gap: 0.6rem;
      min-height: 44px;
    }
    .field {
      display: grid;
      flex: 1 1 9rem;
      gap: 0.2rem;
      min-width: 0;
    }
    .field input {
      width: 100%;
    }
    .spread > :first-child {
      flex: 1;
    }
    form.row {
      align-items: end;
    }
  `,
];
