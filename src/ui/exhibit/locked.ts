// What a locked app shows in place of its menus.
import {
  html,
  type ReactiveController,
  type ReactiveControllerHost,
  type TemplateResult,
} from 'lit';
import { loadModel } from '../../registry.ts';
import { exhibit } from '../../session/exhibit.ts';
import type { Session } from '../../session/session.ts';
import { Playback } from '../../tools/recording/playback.ts';
import { readRecording } from '../../tools/recording/recording.ts';
import { sideButton } from '../app/side-buttons.ts';
import { asSentence } from '../kit/action.ts';
import { showDialog } from '../kit/dialog.ts';
import { PlaybackController } from '../tools/playback-controller.ts';

export const LOCK = 'M5 11h14v10H5zM8 11V7a4 4 0 0 1 8 0v4';
/** A visitor who opens the dialog may walk away from it. */
const PIN_WAIT_MS = 30_000;

async function askPin(session: Session): Promise<void> {
  const body = html`<label class="stack"
    >PIN
    <input
      name="pin"
      type="password"
      inputmode="numeric"
      autocomplete="off"
      maxlength="12"
      autofocus
  /></label>`;
  const fields = await showDialog({
    title: 'End the exhibit',
    body,
    action: 'Unlock',
    signal: AbortSignal.timeout(PIN_WAIT_MS),
  });
  if (fields)
    await exhibit
      .unlock(fields.pin)
      .catch(({ message }: Error) => session.notify(asSentence(message)));
}

export const unlockButton = (session: Session): TemplateResult =>
  sideButton({ word: 'Unlock', label: 'Unlock', path: LOCK, action: () => askPin(session) });

export function captionCard(): TemplateResult | '' {
  const caption = exhibit.options?.caption;
  return caption ? html`<p slot="below" class="caption">${caption}</p>` : '';
}

/** Plays the exhibit's recording while nobody is there. */
export class IdleLoop implements ReactiveController {
  playing: PlaybackController | undefined;

  private isWanted = false;

  constructor(private readonly host: ReactiveControllerHost & { session: Session }) {
    host.addController(this);
  }

  hostUpdate(): void {
    if (exhibit.isIdle === this.isWanted) return;
    this.stop();
    this.isWanted = exhibit.isIdle;
    if (this.isWanted)
      this.start().catch(({ message }: Error) =>
        this.host.session.notify(`The recording cannot be played: ${message}`),
      );
  }

  hostDisconnected(): void {
    this.stop();
  }

  private stop(): void {
    this.playing?.close();
    [this.playing, this.isWanted] = [undefined, false];
  }

  private async start(): Promise<void> {
    const { list } = this.host.session.recorder;
    await list.load();
    const stored = list.recordings.find(({ id }) => id === exhibit.options?.recordingId);
    if (!stored) return;
    const recording = readRecording(new TextEncoder().encode(await list.textOf(stored)));
    const model = await loadModel(stored.model);
    if (!this.isWanted || this.playing) return;
    this.playing = Object.assign(new PlaybackController(new Playback(model, recording)), {
      loops: true,
    });
    this.playing.play();
    this.host.requestUpdate();
  }
}
