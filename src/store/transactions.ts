// WebKit freezes a page that is left, and a transaction that waits for that page locks out every
// later one. So a transaction is either committed at once, or aborted as the page is left.

interface Transaction {
  commit(): void;
  abort(): void;
  done: Promise<void>;
  error: DOMException | null;
}

/** Each function makes one request of a transaction. */
export type Requests = readonly (() => Promise<unknown>)[];

/** Makes all the requests or none, and commits without waiting for their results. */
export async function commitAtOnce(transaction: Transaction, requests: Requests): Promise<void> {
  const results: Promise<unknown>[] = [transaction.done];
  try {
    for (const request of requests) results.push(request());
    transaction.commit();
  } catch (error) {
    void Promise.allSettled(results);
    abort(transaction);
    throw error;
  }
  // When one request fails the others say only "aborted"; the transaction has the cause.
  await Promise.all(results).catch((error) => Promise.reject(transaction.error ?? error));
}

/** `read` reads in the transaction and decides what to write, so no other tab can write between. */
export async function readThenCommit(
  transaction: Transaction,
  read: () => Promise<Requests>,
): Promise<void> {
  const onLeaving = (): void => abort(transaction);
  const write = async (): Promise<void> => {
    globalThis.addEventListener?.('pagehide', onLeaving);
    const requests = await read().finally(() =>
      globalThis.removeEventListener?.('pagehide', onLeaving),
    );
    await commitAtOnce(transaction, requests);
  };
  const [written] = await Promise.allSettled([write(), transaction.done]);
  if (written.status === 'rejected') throw written.reason;
}

function abort(transaction: Transaction): void {
  try {
    transaction.abort();
  } catch {
    // The browser has ended it already.
  }
}
