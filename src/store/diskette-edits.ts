import { seriesOf, type Edit } from './diskette-pieces.ts';

type Base = Edit['bases'][number];

/** An edit that keeps failing gains a base at each attempt. Beyond this many, old ones are dropped. */
const MAX_BASES = 20;

/** The edits to a diskette that one page has not yet stored, oldest first. */
export class PendingEdits {
  private edits: Edit[] = [];
  /** Edits that the database or another page may have seen. Later edits list them as bases. */
  private readonly handedOut = new WeakSet<Edit>();
  /** The series that this page began for each document. */
  private readonly series = new Map<string, string>();
  private count = 0;

  has(name: string): boolean {
    return this.edits.some((edit) => edit.name === name);
  }

  /** Records a document's new text. `before` is the document as this page had it until now. */
  add(name: string, text: string | undefined, isAddition: boolean, before: Base): void {
    const earlier = this.edits.findLast((edit) => edit.name === name);
    let bases = earlier ? [...earlier.bases] : [before];
    if (earlier && this.handedOut.has(earlier)) {
      bases.push({ revision: earlier.revision, length: earlier.text?.length });
    }
    if (bases.length > MAX_BASES) bases = bases.filter(isFirstOrEndOfSeries);
    if (!isAddition) bases = bases.map(({ revision }) => ({ revision }));
    this.edits = this.edits.filter((edit) => edit !== earlier);
    if (seriesOf((earlier ?? before).revision) !== this.series.get(name)) {
      this.series.set(name, Math.random().toString(36).slice(2));
    }
    this.edits.push({ name, text, revision: `${this.series.get(name)}/${++this.count}`, bases });
  }

  /** Takes over an edit that another page left. False if a pending edit already has its text. */
  adopt(left: Edit): boolean {
    if (this.edits.some((edit) => isBuiltOn(edit, left))) return false;
    this.handedOut.add(left);
    this.edits = [...this.edits.filter((edit) => !isBuiltOn(left, edit)), left];
    return true;
  }

  /** The edits, for saving. Removals come last, so that a renamed document is never missing. */
  handOut(): Edit[] {
    for (const edit of this.edits) this.handedOut.add(edit);
    const isRemoval = ({ text }: Edit): number => Number(text === undefined);
    return [...this.edits].sort((a, b) => isRemoval(a) - isRemoval(b));
  }

  markSaved(saved: Edit): void {
    this.edits = this.edits.filter((edit) => edit !== saved);
    for (const { bases } of this.edits) {
      const index = bases.findIndex(({ revision }) => revision === saved.revision);
      if (index > 0) bases.splice(0, index);
    }
  }
}

const isBuiltOn = (edit: Edit, { revision }: Edit): boolean =>
  [edit, ...edit.bases].some((one) => one.revision === revision);

const isFirstOrEndOfSeries = (base: Base, index: number, bases: Base[]): boolean =>
  index === 0 || seriesOf(base.revision) !== seriesOf(bases[index + 1]?.revision ?? '');
