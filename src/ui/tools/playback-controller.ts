import type { Display } from '../../core/display.ts';
import type { Look } from '../../core/look.ts';
import { Emitter } from '../../session/emitter.ts';
import type { Playback } from '../../tools/recording/playback.ts';
import type { ScreenSource } from '../screen/screen.ts';

/** Milliseconds of work in one frame. A far seek takes several frames. */
const SLICE_MS = 10;
/** The most that one frame advances, so that a hidden page, which gets no frames, pauses the playback. */
const MAX_FRAME_MS = 250;
/** How long the last picture stays before a loop starts again. */
const LOOP_PAUSE_MS = 1500;

/** Runs a playback in real time: play, pause, speed and seek. */
export class PlaybackController
  extends Emitter<{ change: undefined; error: unknown }>
  implements ScreenSource
{
  isPlaying = false;
  speed = 1;
  loops = false;
  /** In milliseconds. During a far seek, the screen lags behind it. */
  position = 0;

  private frame = 0;
  private lastFrameAt = 0;

  constructor(readonly playback: Playback) {
    super();
  }

  get duration(): number {
    return this.playback.recording.duration;
  }

  play(): void {
    if (this.playback.hasEnded && this.position >= this.duration) this.position = 0;
    this.isPlaying = true;
    this.scheduleFrame();
  }

  pause(): void {
    this.isPlaying = false;
    this.emit('change', undefined);
  }

  seek(position: number): void {
    this.position = position;
    this.scheduleFrame();
  }

  close(): void {
    cancelAnimationFrame(this.frame);
  }

  display(): Display {
    return this.playback.station.emulator.display();
  }

  look(): Look {
    return this.playback.station.emulator.look();
  }

  now(): number {
    return this.playback.time;
  }

  onChange(listener: () => void): () => void {
    return this.on('change', listener);
  }

  private scheduleFrame(): void {
    this.lastFrameAt = performance.now();
    this.frame ||= requestAnimationFrame(() => this.advance());
  }

  private advance(): void {
    const now = performance.now();
    this.frame = 0;
    if (this.isPlaying)
      this.position += Math.min(now - this.lastFrameAt, MAX_FRAME_MS) * this.speed;
    try {
      const hasArrived = this.playback.moveTo(
        this.position,
        () => performance.now() > now + SLICE_MS,
      );
      const mayLoop = this.loops && this.isPlaying;
      if (this.playback.hasEnded && !mayLoop) this.isPlaying = false;
      else if (this.playback.hasEnded && this.position > this.duration + LOOP_PAUSE_MS)
        this.position = 0;
      if (this.isPlaying || !hasArrived) this.scheduleFrame();
    } catch (error) {
      this.emit('error', error);
    }
    this.lastFrameAt = now;
    this.emit('change', undefined);
  }
}
