import { CHARACTER, HIDDEN } from '../../core/screen.ts';
import { fieldParts } from './fields.ts';
import type { Page } from './page.ts';
import type { SequenceState } from './sequences.ts';

/** Nulls the text of non-display fields, and characters that are non-display themselves. */
export function eraseHiddenText(page: Page): void {
  for (const { attribute, from, to } of fieldParts(page)) {
    for (let at = from; at < to; at++)
      if ((attribute | page.cells[at]) & HIDDEN) page.cells[at] &= ~CHARACTER;
  }
}

/** Between commands a sequence still holds the last one's parameters, such as a key's text. */
export function forgetLastCommand(sequence: SequenceState): void {
  if (sequence.selector === 0) sequence.parameters = [];
}
