import type ReadQr from 'jsqr';
import { css, html, LitElement, type TemplateResult } from 'lit';
import { query } from 'lit/decorators/query.js';
import { emit } from '../kit/events.ts';

const LOOK_EVERY_MS = 200;
/** Pictures are scaled down to this, which is ample and keeps each look short. */
const WIDEST = 640;

const REFUSALS: Readonly<Record<string, string>> = {
  NotAllowedError: 'The camera was not allowed.',
  NotFoundError: 'This device has no camera.',
};

/**
 * Shows the camera for as long as it is in the page.
 * @fires scanned - `detail` is the text of a QR code in view.
 * @fires scan-failed - `detail` says why there is no picture.
 */
export class QrScanner extends LitElement {
  static override styles = css`
    video {
      display: block;
      width: 100%;
      max-height: 40vh;
      border-radius: 0.5rem;
      background: #000;
    }
  `;

  @query('video') private video!: HTMLVideoElement;
  private readonly canvas = document.createElement('canvas');

  override render(): TemplateResult {
    return html`<video autoplay muted playsinline aria-label="What the camera sees"></video>`;
  }

  protected override async firstUpdated(): Promise<void> {
    let camera: MediaStream | undefined;
    try {
      camera = await navigator.mediaDevices.getUserMedia({ video: { facingMode: 'environment' } });
      this.video.srcObject = camera;
      // The decoder is as large as the rest of the app, so it would slow every start.
      const { default: readQr } = await import('jsqr');
      while (this.isConnected) {
        this.look(readQr);
        await new Promise((resolve) => setTimeout(resolve, LOOK_EVERY_MS));
      }
    } catch (error) {
      const cause = REFUSALS[(error as Error).name] ?? 'The camera cannot be used.';
      emit(this, 'scan-failed', `${cause} Type the code instead.`);
    } finally {
      for (const track of camera?.getTracks() ?? []) track.stop();
    }
  }

  private look(readQr: typeof ReadQr): void {
    const { video, canvas } = this;
    const context = canvas.getContext('2d', { willReadFrequently: true });
    if (!context || video.videoWidth === 0) return;
    const width = (canvas.width = Math.min(WIDEST, video.videoWidth));
    const height = (canvas.height = Math.round((video.videoHeight * width) / video.videoWidth));
    context.drawImage(video, 0, 0, width, height);
    const { data } = context.getImageData(0, 0, width, height);
    const found = readQr(data, width, height, { inversionAttempts: 'dontInvert' });
    if (found?.data) emit(this, 'scanned', found.data);
  }
}

customElements.define('kc-qr-scanner', QrScanner);

declare global {
  interface HTMLElementTagNameMap {
    'kc-qr-scanner': QrScanner;
  }
  interface HTMLElementEventMap {
    scanned: CustomEvent<string>;
    'scan-failed': CustomEvent<string>;
  }
}
