import type { Session } from './session.ts';

/** The wait before each further try. The last one repeats. */
const REDIAL_MS = [2000, 2000, 3000, 5000, 10_000];
/** A connection that lasts this long was a success, and the waits start again. */
const STEADY_MS = 10_000;

/** Dials again by itself once a relay that went away is back, and in an exhibit after any end. */
export function keepDialling(session: Session): void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  let [tries, onlineAt] = [0, Infinity];
  /** The host that is being dialled again because its relay had gone. */
  let awaited: Session['choice'] | undefined;
  session.on('close', () => clearTimeout(timer));
  session.connection.on('status', (status) => {
    clearTimeout(timer);
    if (status?.state === 'online') {
      if (awaited === session.choice)
        session.notify('The relay is back. This is a new connection.');
      [onlineAt, awaited] = [performance.now(), undefined];
    }
    if (status?.state !== 'closed') return;
    awaited = status.reason === 'relay-gone' ? session.choice : undefined;
    if (performance.now() - onlineAt > STEADY_MS) tries = 0;
    onlineAt = Infinity;
    if (awaited || session.isLocked)
      timer = setTimeout(
        () => void session.dial(),
        REDIAL_MS[Math.min(tries++, REDIAL_MS.length - 1)],
      );
  });
}

/** A practice host reads the terminal's mode as a call begins, so a change of mode needs a new call. */
export function redialPracticeHost(session: Session, call: () => unknown): void {
  session.terminal.on('configure', (changes) => {
    const { model, settings, connection } = session;
    const isChanged = model.connectionSettings.some(
      (name) => name in changes && changes[name] !== settings.inUse[name],
    );
    const isOnPractice = (): boolean => session.choice.kind === 'practice' && connection.isOpen;
    if (isChanged && isOnPractice()) queueMicrotask(() => isOnPractice() && call());
  });
}
