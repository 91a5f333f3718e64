import { css, html, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { minutesOf } from '../../tools/quantities.ts';
import type { Playback } from '../../tools/recording/playback.ts';
import { icon, ICONS } from '../icon.ts';
import '../screen/screen.ts';
import { controls } from '../styles.ts';
import { variables } from '../variables.ts';
import { Modal } from './modal.ts';
import { dialogStyles } from './styles.ts';
import { Transport } from './transport.ts';

const SPEEDS = [0.25, 0.5, 1, 2, 4, 8, 16];
const PLAY = 'M8 5l11 7-11 7z';
const PAUSE = 'M8 5v14M16 5v14';

/** Shows a recording on a screen of its own. */
class PlayerElement extends Modal {
  static override styles = [
    controls,
    dialogStyles,
    css`
      dialog {
        width: min(1000px, 100vw - 16px);
        max-width: none;
        padding: 4px 12px 10px;
      }
      .row {
        flex-wrap: nowrap;
      }
      h2 {
        flex: 1;
        overflow: hidden;
        text-overflow: ellipsis;
        white-space: nowrap;
      }
      .tube {
        margin: 4px 0 10px;
        padding: 14px;
        border-radius: 14px;
        background: var(--glass);
      }
      kc-screen {
        width: 100%;
        max-height: calc(100dvh - 200px);
        aspect-ratio: var(--aspect);
      }
      input {
        flex: 1;
        min-width: 0;
        height: 44px;
      }
      .time {
        font-variant-numeric: tabular-nums;
        white-space: nowrap;
      }
    `,
  ];

  name = '';
  transport!: Transport;

  override render(): TemplateResult {
    const { tube, papers } = this.transport.look();
    return html`<dialog aria-labelledby="title">
      <div class="row">
        <h2 id="title">${this.name}</h2>
        <button class="icon" aria-label="Close" @click=${() => this.dialog.close()}>
          ${icon(ICONS.close)}
        </button>
      </div>
      <div class="tube" ${variables({ glass: papers[0].rgb, aspect: tube.aspect })}>
        <kc-screen .source=${this.transport}></kc-screen>
      </div>
      ${this.renderControls()}
    </dialog>`;
  }

  /** Closes the player if the recording turns out to be bad, and then throws what was wrong. */
  async run(): Promise<void> {
    const { transport } = this;
    let fault: unknown;
    transport.on('change', () => this.requestUpdate());
    transport.on('fault', (error) => {
      fault = error;
      this.dialog.close();
    });
    transport.play();
    await this.show();
    transport.close();
    if (fault) throw fault;
  }

  private renderControls(): TemplateResult {
    const { transport } = this;
    const { isPlaying, duration, speed } = transport;
    const position = Math.min(transport.position, duration);
    const time = `${minutesOf(position)} / ${minutesOf(duration)}`;
    const numberIn = ({ target }: Event): number => Number((target as HTMLInputElement).value);
    return html`<div class="row">
      <button
        class="icon"
        autofocus
        aria-label=${isPlaying ? 'Pause' : 'Play'}
        @click=${() => (isPlaying ? transport.pause() : transport.play())}
      >
        ${icon(isPlaying ? PAUSE : PLAY)}
      </button>
      <input
        type="range"
        step="any"
        aria-label="Position"
        aria-valuetext=${time}
        max=${Math.ceil(duration)}
        .value=${live(String(Math.ceil(position)))}
        @input=${(event: Event) => transport.seek(numberIn(event))}
      />
      <span class="time">${time}</span>
      <select aria-label="Speed" @change=${(event: Event) => (transport.speed = numberIn(event))}>
        ${SPEEDS.map((each) => html`<option value=${each} .selected=${each === speed}>${each}×</option>`)}
      </select>
    </div>`;
  }
}

customElements.define('kc-player', PlayerElement);

declare global {
  interface HTMLElementTagNameMap {
    'kc-player': PlayerElement;
  }
}

/** Settles when the player is closed. */
export function openPlayer(name: string, playback: Playback): Promise<void> {
  return Object.assign(new PlayerElement(), { name, transport: new Transport(playback) }).run();
}
