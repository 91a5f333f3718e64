import { css } from 'lit';

export const disketteStyles = css`
  :host {
    display: block;
  }
  form input {
    flex: 1;
    min-width: 0;
  }
  ul {
    margin: 0;
    padding: 0;
    list-style: none;
  }
  li button {
    display: grid;
    width: 100%;
    text-align: start;
  }
  h3,
  li button,
  .problem {
    overflow-wrap: anywhere;
  }
  h3.name {
    color: inherit;
    font-size: 1rem;
    letter-spacing: 0;
    text-transform: none;
  }
  textarea {
    width: 100%;
    height: 45vh;
    font-family: ui-monospace, Menlo, Consolas, 'Liberation Mono', monospace;
    tab-size: 5;
    white-space: pre-wrap;
    resize: vertical;
  }
  @media (orientation: portrait) {
    textarea {
      height: 28vh;
    }
  }
  .row.end {
    margin-top: 0.5rem;
  }
`;
