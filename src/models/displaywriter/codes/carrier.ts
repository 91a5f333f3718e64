import { parseColumns } from '../../../core/settings.ts';
import type { Settings } from '../settings.ts';
import { CR, isBackspace, isLineEnd, isTab, takesColumn } from './codes.ts';

/** Margins and tabs, in columns from 0. `right` is the first column past the margin. */
export interface Format {
  left: number;
  right: number;
  tabs: number[];
}

export function formatOf({ leftMargin, rightMargin, tabStops }: Settings): Format {
  return {
    left: leftMargin - 1,
    right: Math.max(rightMargin, leftMargin),
    tabs: parseColumns(tabStops).map((column) => column - 1),
  };
}

/** Where a typewriter's carrier stands after a code. */
export function columnAfter(code: string, column: number, format: Format): number {
  if (takesColumn(code)) return column + 1;
  if (isLineEnd(code) || code === CR) return format.left;
  if (isBackspace(code)) return Math.max(column - 1, Math.min(column, format.left));
  if (!isTab(code)) return column;
  return Math.max(column, Math.min(stopAfter(column, format), format.right - 1));
}

function stopAfter(column: number, { tabs, right }: Format): number {
  for (const tab of tabs) if (tab > column) return tab;
  return right;
}

/** The longest way that one tab can take the carrier, from the left margin or from a stop. */
export function longestTab({ left, tabs }: Format): number {
  const stops = [left, ...tabs.filter((tab) => tab > left)];
  return Math.max(0, ...stops.slice(1).map((stop, index) => stop - stops[index]));
}
