/**
 * Why a round of sync did not finish. The message is shown to the user. By `kind`:
 * - `waiting` should clear by itself.
 * - `failed` needs someone to act.
 * - `unpaired` needs a new pairing code.
 * - `damaged` needs the relay's copy to be replaced.
 */
export class SyncError extends Error {
  constructor(
    readonly kind: 'waiting' | 'failed' | 'unpaired' | 'damaged',
    message: string,
  ) {
    super(message);
  }
}
