/** What happened to a document: `text` replaced it, was added to its end, or there is none left. */
export type DisketteChange =
  { kind: 'write' | 'append'; name: string; text: string } | { kind: 'remove'; name: string };

/** Named text documents that outlast the terminal. Every call is synchronous. */
export interface Diskette {
  names(): string[];
  read(name: string): string | undefined;
  /** False, with nothing changed, if it does not fit. */
  write(name: string, text: string): boolean;
  /** Makes the document if there is none. False, with nothing changed, if it does not fit. */
  append(name: string, text: string): boolean;
  remove(name: string): void;
  /** Calls `listener` after each change. Returns a way to stop that. */
  watch(listener: (change: DisketteChange) => void): () => void;
}

export const MAX_DOCUMENTS = 200;
export const MAX_DISKETTE_CHARACTERS = 2_000_000;
export const MAX_NAME_LENGTH = 44;

/** `wanted`, cut to the limit and numbered if one of `names` has it in either case. */
export function unusedName(wanted: string, names: readonly string[]): string {
  const taken = new Set(names.map((name) => name.toLowerCase()));
  const numbered = (suffix: string): string =>
    wanted.slice(0, MAX_NAME_LENGTH - suffix.length).trimEnd() + suffix;
  let name = numbered('');
  for (let number = 2; taken.has(name.toLowerCase()); number++) name = numbered(` ${number}`);
  return name;
}

export class MemoryDiskette implements Diskette {
  private readonly documents: Map<string, string>;
  private readonly listeners = new Set<(change: DisketteChange) => void>();
  private used = 0;

  constructor(documents: Iterable<[string, string]> = []) {
    this.documents = new Map(documents);
    for (const text of this.documents.values()) this.used += text.length;
  }

  names(): string[] {
    return [...this.documents.keys()].sort();
  }

  read(name: string): string | undefined {
    return this.documents.get(name);
  }

  write(name: string, text: string): boolean {
    return this.put(text, { kind: 'write', name, text });
  }

  append(name: string, text: string): boolean {
    return this.put((this.read(name) ?? '') + text, { kind: 'append', name, text });
  }

  remove(name: string): void {
    this.replace(name, undefined);
  }

  watch(listener: (change: DisketteChange) => void): () => void {
    this.listeners.add(listener);
    return () => void this.listeners.delete(listener);
  }

  /** Sets or removes a document whatever the limits: two tabs together may have passed them. */
  protected replace(name: string, text: string | undefined): void {
    const old = this.read(name);
    if (text === old) return;
    this.used += (text?.length ?? 0) - (old?.length ?? 0);
    if (text === undefined) this.documents.delete(name);
    else this.documents.set(name, text);
    this.announce(text === undefined ? { kind: 'remove', name } : { kind: 'write', name, text });
  }

  private put(whole: string, change: DisketteChange): boolean {
    const old = this.read(change.name);
    const growth = whole.length - (old?.length ?? 0);
    if (growth > 0 && this.used + growth > MAX_DISKETTE_CHARACTERS) return false;
    if (old === undefined && this.documents.size >= MAX_DOCUMENTS) return false;
    if (change.name.length > MAX_NAME_LENGTH) return false;
    this.used += growth;
    this.documents.set(change.name, whole);
    this.announce(change);
    return true;
  }

  private announce(change: DisketteChange): void {
    for (const listener of this.listeners) listener(change);
  }
}
