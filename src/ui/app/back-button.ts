import { keepAddressForgotten } from '../../session/start-up.ts';

/** Makes the browser's Back close a panel. One history entry serves every panel that is opened. */
export class BackButton {
  private hasEntry = false;

  /** `close` gives false if no panel was open. */
  constructor(private readonly close: () => boolean) {}

  notePanelOpened(): void {
    if (!this.hasEntry) history.pushState(null, '');
    this.hasEntry = true;
  }

  /** Returns a function that stops. */
  listen(): () => void {
    const onBack = (): void => {
      // A link that is pasted into the address bar fires this event too.
      if (!this.hasEntry || location.hash) return;
      this.hasEntry = false;
      keepAddressForgotten();
      if (!this.close()) history.back();
    };
    addEventListener('popstate', onBack);
    return () => removeEventListener('popstate', onBack);
  }
}
