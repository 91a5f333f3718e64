import type { ReactiveControllerHost } from 'lit';

/**
 * Starts listening to `source`, and returns a function that stops. `update` renders the host, and
 * `onRender` sets what is called each time that the host renders, for whatever reason.
 */
export type Subscribe<Source> = (
  source: Source,
  update: () => void,
  onRender: (listener: () => void) => void,
) => () => void;

interface ChangeEmitter {
  on(name: 'change', listener: () => void): () => void;
}

/**
 * Listens to the object that `getSource` gives while the host is on the page, and moves to another
 * when it gives another. Without `subscribe`, the host renders at each `change` event.
 */
export function watch(
  host: ReactiveControllerHost,
  getSource: () => ChangeEmitter | undefined,
): void;
export function watch<Source>(
  host: ReactiveControllerHost,
  getSource: () => Source | undefined,
  subscribe: Subscribe<Source>,
): void;
export function watch<Source>(
  host: ReactiveControllerHost,
  getSource: () => Source | undefined,
  subscribe: Subscribe<Source> = (source, update) => (source as ChangeEmitter).on('change', update),
): void {
  let isConnected = false;
  let watched: Source | undefined;
  let unsubscribe: (() => void) | undefined;
  let renderListener: (() => void) | undefined;
  const onRender = (listener: () => void): void => void (renderListener = listener);
  const switchTo = (source: Source | undefined): void => {
    if (source === watched) return;
    unsubscribe?.();
    [watched, renderListener] = [source, undefined];
    unsubscribe = source ? subscribe(source, () => host.requestUpdate(), onRender) : undefined;
  };
  host.addController({
    hostConnected() {
      isConnected = true;
      host.requestUpdate();
    },
    // Lit finishes a pending update even after the host has left the page.
    hostUpdate() {
      renderListener?.();
      switchTo(isConnected ? getSource() : undefined);
    },
    hostDisconnected() {
      isConnected = false;
      switchTo(undefined);
    },
  });
}

/** An interval for `whenChanged`, for a view that is too costly to render at every frame. */
export const SLOW_REFRESH_MS = 150;

/**
 * A `Subscribe` for a source that changes very often, such as a terminal. It renders only if one of
 * the values that `read` gives has changed, and looks at most once a frame, or once in `intervalMs`.
 */
export function whenChanged<Source extends { onChange(listener: () => void): () => void }>(
  read: (source: Source) => readonly unknown[],
  intervalMs?: number,
): Subscribe<Source> {
  return (source, update, onRender) => {
    let last = read(source);
    let cancel: (() => void) | undefined;
    const compare = (): void => {
      cancel = undefined;
      const now = read(source);
      if (now.length !== last.length || now.some((value, index) => value !== last[index])) update();
      last = now;
    };
    // Another cause may render a value that has gone again by the time of the comparison.
    onRender(() => cancel && (last = read(source)));
    const unsubscribe = source.onChange(() => (cancel ??= schedule(compare, intervalMs)));
    return () => {
      cancel?.();
      unsubscribe();
    };
  };
}

/** Calls back after `delayMs`, or else at the next frame. Returns a function that cancels. */
function schedule(callback: () => void, delayMs: number | undefined): () => void {
  if (delayMs === undefined) {
    const frame = requestAnimationFrame(callback);
    return () => cancelAnimationFrame(frame);
  }
  const timer = setTimeout(callback, delayMs);
  return () => clearTimeout(timer);
}
