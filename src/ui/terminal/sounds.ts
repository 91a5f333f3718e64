import type { Sound } from '../../core/look.ts';

/** A sound cannot restart until this fraction of it has played, so a flood of BEL is one long ring. */
const MIN_GAP_FRACTION = 0.6;
/** A paste presses keys far faster than a click can be told from the next. */
const MIN_GAP_MS = 30;
const FULL_GAIN = 0.3;
/** Audio that is left running drains a battery, even in silence. */
const SLEEP_AFTER_MS = 60_000;

let audio: AudioContext | undefined;
let sleepTimer: ReturnType<typeof setTimeout> | undefined;
const buffers = new WeakMap<Sound, AudioBuffer>();
const busyUntil = new WeakMap<Sound, number>();

const WAVES: Record<Sound['wave'], (phase: number) => number> = {
  sine: Math.sin,
  // A small loudspeaker rounds a square wave's corners.
  square: (phase) => Math.tanh(4 * Math.sin(phase)),
  triangle: (phase) => (2 / Math.PI) * Math.asin(Math.sin(phase)),
};

function synthesize({ hertz, ms, wave, noise }: Sound, sampleRate: number): AudioBuffer {
  const length = Math.ceil((ms / 1000) * sampleRate);
  const buffer = new AudioBuffer({ length, sampleRate });
  const samples = Float32Array.from({ length }, (_, i) => {
    const tone = WAVES[wave]((2 * Math.PI * hertz * i) / sampleRate);
    return (tone * (1 - noise) + (Math.random() * 2 - 1) * noise) * (1 - i / length) ** 2;
  });
  buffer.copyToChannel(samples, 0);
  return buffer;
}

// Safari may never resume a context after time in the background, so the next sound gets a new one.
document.addEventListener('visibilitychange', () => {
  audio?.close().catch(() => undefined);
  audio = undefined;
});

/** The first call takes long enough to delay a frame, so it is best made before the first key. */
export function prepareAudio(): AudioContext | undefined {
  if (globalThis.AudioContext) audio ??= new AudioContext({ latencyHint: 'interactive' });
  clearTimeout(sleepTimer);
  sleepTimer = setTimeout(() => audio?.suspend().catch(() => undefined), SLEEP_AFTER_MS);
  return audio;
}

/** `volume` is from 0 to 1. A browser keeps a page silent until it has been touched. */
export function playSound(sound: Sound, volume: number): void {
  const now = performance.now();
  const isAllowed = navigator.userActivation?.hasBeenActive ?? true;
  if (volume === 0 || !isAllowed || now < (busyUntil.get(sound) ?? 0)) return;
  busyUntil.set(sound, now + Math.max(sound.ms * MIN_GAP_FRACTION, MIN_GAP_MS));
  // After this event, so that starting the audio never delays the echo of a key.
  setTimeout(() => {
    const audio = prepareAudio();
    if (!audio) return;
    if (audio.state !== 'running') audio.resume().catch(() => undefined);
    if (!buffers.has(sound)) buffers.set(sound, synthesize(sound, audio.sampleRate));
    const source = new AudioBufferSourceNode(audio, { buffer: buffers.get(sound) });
    source.connect(new GainNode(audio, { gain: FULL_GAIN * volume })).connect(audio.destination);
    source.start();
  });
}
