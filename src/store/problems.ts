// The one place where the user is told of trouble with storage.

const KEEP_OPEN = 'Changes are kept in this page and saved as soon as possible, so keep it open.';

const CAUSES: Readonly<Record<string, string>> = {
  QuotaExceededError: `This device's storage is full. ${KEEP_OPEN}`,
  TimeoutError:
    "This browser's storage has not answered. What you saved before will appear when it does.",
  VersionError: 'A newer Keyclick has taken over the storage. Reload this page to use it.',
};

export const errorName = (error: unknown): string => (error as Error | null)?.name ?? '';

/** What the user is told when storage fails with this error. */
export const describeFailure = (error: unknown): string =>
  CAUSES[errorName(error)] ?? `This browser refuses storage. ${KEEP_OPEN}`;

/** Tells of each cause once, and again only if it has cleared in between. */
export class StorageProblems {
  /** The message for each source whose last save failed. */
  private readonly failures = new Map<unknown, string>();
  private readonly damage = new Set<string>();
  private readonly listeners = new Set<(message: string) => void>();

  /** `source` is whoever saves. A cause has cleared when every source that met it has saved again. */
  reportFailedSave(error: unknown, source?: unknown): void {
    const message = describeFailure(error);
    const isNew = ![...this.failures.values()].includes(message);
    this.failures.set(source, message);
    if (isNew) this.tell(message);
  }

  reportSaved(source?: unknown): void {
    this.failures.delete(source);
  }

  /** `what` is a noun phrase, such as "a saved terminal". */
  reportDamage(what: string): void {
    const message = `Keyclick found damage in ${what}, and has set the damaged part aside.`;
    if (this.damage.has(message)) return;
    this.damage.add(message);
    this.tell(message);
  }

  /** The listener first hears of the problems that are current. */
  subscribe(listener: (message: string) => void): () => void {
    for (const message of new Set([...this.failures.values(), ...this.damage])) listener(message);
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  private tell(message: string): void {
    for (const listener of [...this.listeners]) listener(message);
  }
}

/** The page's own. */
export const storageProblems = new StorageProblems();

export const reportFailedSave = storageProblems.reportFailedSave.bind(storageProblems);
export const reportSaved = storageProblems.reportSaved.bind(storageProblems);
export const reportDamage = storageProblems.reportDamage.bind(storageProblems);
export const onStorageProblem = storageProblems.subscribe.bind(storageProblems);
