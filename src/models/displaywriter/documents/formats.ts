import { formatOf, type Format } from '../codes/carrier.ts';
import type { State } from '../state.ts';

const MAX_STORED_FORMATS = 50;

/** A Session History document, and each addition to one, keeps the Receive Format of its start. */
export function noteFormat(state: State, name: string, from: number): void {
  const others = (state.storedFormats ?? []).filter(
    (part) => part.name !== name || part.from < from,
  );
  const part = { name, from, format: formatOf(state.settings) };
  state.storedFormats = [part, ...others].slice(0, MAX_STORED_FORMATS);
}

/** The format of a document at this place in its text. */
export function formatAt({ storedFormats, settings }: State, name: string, at: number): Format {
  // An addition starts with the page end that closes the part before it.
  const isPast = (from: number): boolean => from === 0 || at > from;
  return (
    storedFormats?.find((part) => part.name === name && isPast(part.from))?.format ??
    formatOf(settings)
  );
}
