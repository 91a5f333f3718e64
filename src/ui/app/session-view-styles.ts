import { css } from 'lit';

export const sessionViewStyles = css`
  :host {
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
  }
  nav {
    display: flex;
    flex-direction: column;
    gap: 2px;
    padding: 6px 4px;
    overflow: auto;
    scrollbar-width: none;
  }
  .after {
    display: flex;
    min-height: 0;
  }
  [upright] nav {
    flex-direction: row;
    padding: 4px 6px 0;
  }

  nav button.side,
  nav button.tab {
    position: relative;
    align-content: center;
    gap: 1px;
    width: auto;
    min-width: 56px;
    padding: 0 2px;
    white-space: nowrap;
    min-height: 48px;
    font-size: 11px;
    line-height: 1.15;
  }
  nav button.tab {
    width: 84px;
    white-space: normal;
    overflow-wrap: anywhere;
  }
  nav[slot='before'] {
    align-items: center;
  }
  .tab[aria-current='true'] {
    background: var(--raised);
    color: var(--text);
  }
  .tab.unread::after,
  .marked::after {
    content: '';
    position: absolute;
    top: 5px;
    right: 5px;
    width: 8px;
    height: 8px;
    border-radius: 50%;
    background: var(--accent);
  }

  .link {
    display: flex;
    align-items: center;
    gap: 0.5em;
    min-width: 0;
    min-height: 28px;
    padding: 0;
    border: 0;
    background: none;
    font-size: 0.8rem;
  }
  .link span {
    overflow: hidden;
    text-overflow: ellipsis;
  }
  .link::before {
    content: '';
    flex: none;
    width: 8px;
    height: 8px;
    border-radius: 50%;
    background: #8b867b;
    box-shadow: 0 0 0 1px rgb(0 0 0 / 40%);
  }
  .link.online::before {
    background: #2fc257;
  }
  .link.connecting::before,
  .link.off-line::before,
  .link.resuming::before {
    background: #f0a21c;
  }
  .link.closed::before {
    background: #e0422d;
  }

  .keyboard-button {
    width: min(60%, 420px);
    min-height: 24px;
    padding: 0;
    border: solid rgb(0 0 0 / 35%);
    border-width: 0 1px;
    border-radius: 0;
    background: rgb(0 0 0 / 6%);
    font-size: 11px;
    letter-spacing: 0.12em;
    text-transform: uppercase;
  }

  .banner {
    justify-content: center;
    margin: 0 8px 6px;
    padding: 4px 12px;
    border-radius: 10px;
    background: var(--sheet);
  }

  .caption {
    width: fit-content;
    max-width: min(60rem, 100% - 24px);
    max-height: 22dvh;
    margin: 2px auto 6px;
    padding: 8px 18px;
    overflow: auto;
    border-radius: 4px;
    background: #f6f0dc;
    color: #26221a;
    font:
      1.05rem / 1.35 Georgia,
      'Liberation Serif',
      serif;
    white-space: pre-line;
    overflow-wrap: anywhere;
  }

  .sheet {
    display: grid;
    grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
    width: min(400px, 46vw);
    margin: 6px 0;
    border: 1px solid var(--edge);
    border-radius: 12px;
    background: var(--sheet);
    outline: none;
    -webkit-user-select: text;
    user-select: text;
  }
  .sheet.wide:not([slot='below']) {
    width: min(660px, 56vw);
  }
  .sheet[slot='below'] {
    width: auto;
    height: max(270px, 31dvh);
    margin: 0 6px 6px;
  }
  @media (min-width: 560px) {
    .sheet.wide:not(.tall)[slot='below'] {
      height: 40dvh;
    }
  }
  .sheet.tall[slot='below'] {
    height: 58dvh;
  }
  .sheet header {
    display: flex;
    align-items: center;
    justify-content: space-between;
    padding: 2px 2px 2px 14px;
    border-bottom: 1px solid var(--edge);
  }
  .sheet h2 {
    flex: none;
  }
  .setup-name {
    flex: 1;
    margin-left: 10px;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .sheet .content {
    padding: 14px;
    overflow: auto;
    overscroll-behavior: contain;
  }
`;
