import { css } from 'lit';

export const dialogStyles = css`
  :host {
    display: contents;
  }
  /* Near the top, where a tablet's own keyboard does not cover it. */
  dialog {
    width: min(28rem, 100vw - 2rem);
    max-width: none;
    max-height: 84dvh;
    margin-top: 12dvh;
    padding: 0;
    border: 1px solid var(--edge);
    border-radius: 14px;
    background: var(--sheet);
    box-shadow: 0 16px 48px rgb(0 0 0 / 60%);
    color: var(--text);
    overflow-wrap: anywhere;
    -webkit-user-select: text;
    user-select: text;
  }
  dialog[open],
  form {
    display: flex;
    flex-direction: column;
    min-height: 0;
  }
  dialog::backdrop {
    background: rgb(0 0 0 / 70%);
  }
  dialog.medium,
  dialog.large {
    width: min(36rem, 100vw - 1rem);
    max-height: calc(100dvh - 2rem);
    margin-top: auto;
  }
  dialog.large {
    width: min(1000px, 100vw - 1rem);
  }
  header {
    display: flex;
    align-items: center;
    gap: 0.5rem;
    padding: 1.25rem 1.25rem 0;
  }
  header.closable {
    padding: 4px 4px 4px 1.25rem;
    border-bottom: 1px solid var(--edge);
  }
  #title {
    flex: 1;
    font-size: 1.1rem;
  }
  #body {
    padding: 0.75rem 1.25rem 1.25rem;
    overflow: auto;
    overscroll-behavior: contain;
  }
  #body > p:only-child {
    margin: 0;
    color: var(--quiet);
  }
  footer {
    display: flex;
    flex-wrap: wrap;
    justify-content: end;
    gap: 0.6rem;
    padding: 0 1.25rem 1.25rem;
  }
  footer button {
    min-width: 6.5rem;
    min-height: 48px;
  }
  footer button.destructive {
    border-color: var(--problem);
    background: var(--problem);
  }
`;
