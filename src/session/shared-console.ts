import { dataText } from '../core/display.ts';
import type { Sharing } from '../core/link.ts';
import { readSnapshot } from '../core/snapshot.ts';
import { fromJson, readPicture, toJson } from '../tools/picture.ts';
import { Emitter } from './emitter.ts';
import type { Session } from './session.ts';

/** What is typed into a form reaches the watchers within this time. */
const SHARE_DELAY_MS = 250;

/** A session's part in a console that several devices share. */
export class SharedConsoleView extends Emitter<{ change: undefined }> {
  /** Undefined unless the link leads to a shared console. */
  sharing: Sharing | undefined;

  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly session: Session) {
    super();
    const { connection, terminal } = session;
    connection.sharing = {
      changed: (sharing) => this.setSharing(sharing),
      show: (picture, lines) => this.show(picture, lines),
      adopt: (state) => this.adopt(state),
      state: () => toJson(terminal.act((station) => station.save())),
    };
    connection.on('detached', () => {
      const lines = terminal.remoteDisplay && dataText(terminal.remoteDisplay);
      this.setSharing(undefined);
      // The last picture stays, as the terminal's own text.
      if (lines) this.restart(lines);
    });
    // The relay follows the host's bytes itself, so it needs to hear only of what happens here.
    terminal.on('operatorDone', () => this.shareSoon());
    terminal.on('powerOn', () => this.shareSoon());
    session.transfers.on('change', () => this.shareSoon());
  }

  get isWatching(): boolean {
    return this.sharing?.hasKeyboard === false;
  }

  private setSharing(sharing: Sharing | undefined): void {
    const { paste, macros, transfers } = this.session;
    this.sharing = sharing;
    if (this.isWatching) {
      const reason = 'this device does not have the keyboard';
      macros.stop(reason);
      paste.stop(reason);
      transfers.running?.abort(reason, true);
    }
    this.emit('change', undefined);
  }

  private show(picture: string | undefined, lines: readonly string[]): void {
    const { terminal, scrollback, model } = this.session;
    scrollback.addLines(lines);
    if (picture) terminal.remoteDisplay = readPicture(picture, model.id);
    terminal.refresh();
  }

  private adopt(state: string | undefined): void {
    const { terminal, settings, model } = this.session;
    const lines = terminal.remoteDisplay ? dataText(terminal.remoteDisplay) : [];
    if (state === undefined) return this.restart([]);
    try {
      const snapshot = readSnapshot(model, fromJson(state));
      terminal.remoteDisplay = undefined;
      terminal.becomeCopyOf(snapshot);
      settings.adoptInUse();
    } catch {
      // The other device may have a later release.
      this.restart(lines);
    }
    this.session.requestSave();
  }

  private restart(lines: readonly string[]): void {
    const { terminal, settings } = this.session;
    terminal.remoteDisplay = undefined;
    settings.restartWith(settings.overrides);
    if (lines.some(Boolean))
      terminal.act(({ emulator }) => emulator.showText(lines.join('\n').trimEnd().split('\n')));
    this.session.requestSave();
  }

  private shareSoon(): void {
    if (!this.session.isOnRealHost || this.session.choice.kind !== 'relay') return;
    this.timer ??= setTimeout(() => {
      this.timer = undefined;
      this.session.connection.shareState();
    }, SHARE_DELAY_MS);
  }
}
