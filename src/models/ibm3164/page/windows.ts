import { joinPair } from '../commands/parameters.ts';
import { pageOf, partitionOf, refusedUnless, type Context, type Fault } from '../context.ts';
import { moveWindow } from './geometry.ts';
import type { Direction } from './movement.ts';
import { reportClearAll } from './scrollback.ts';
import type { Layout, Partition } from './viewports.ts';

const STEPS = { up: [-1, 0], down: [1, 0], left: [0, -1], right: [0, 1] } as const;

/** The edge of the page is an error, but Up and Down just do nothing on a page that fits. */
export function stepWindow(context: Context, direction: Direction): Fault {
  const page = pageOf(context);
  const [down, right] = STEPS[direction];
  if (down !== 0 && page.rows === page.viewport.rows) return undefined;
  return refusedUnless(moveWindow(page, page.window.top + down, page.window.left + right));
}

export function setWindowPosition(context: Context, values: readonly number[]): Fault {
  const page = pageOf(context);
  const [top, left] = [joinPair(values[0], values[1]), joinPair(values[2], values[3])];
  return values.length === 4 && moveWindow(page, top, left) ? undefined : 'invalid';
}

export function adoptLayout(context: Context, layout: Layout | undefined): Fault {
  if (!layout) return 'invalid';
  reportClearAll(context);
  context.state.layout = layout;
  context.state.autoSentField = undefined;
  if (context.state.transfer) context.state.transfer.page = -1;
  return undefined;
}

const activePartition = ({ state: { layout } }: Context): Partition =>
  layout.partitions[layout.activePartition];

export function selectPartition(
  { state: { layout } }: Context,
  role: 'hostPartition' | 'activePartition',
  id: number,
): Fault {
  if (!layout.partitions[id - 1]) return 'invalid';
  layout[role] = id - 1;
  return undefined;
}

export function selectPage(context: Context, role: 'hostPage' | 'activePage', id: number): Fault {
  const partition = role === 'hostPage' ? partitionOf(context) : activePartition(context);
  if (!partition.pages[id - 1]) return 'invalid';
  partition[role] = id - 1;
  return undefined;
}

export function jumpPartition({ state: { layout } }: Context): void {
  layout.activePartition = (layout.activePartition + 1) % layout.partitions.length;
}

export function jumpPage(context: Context): void {
  const partition = activePartition(context);
  partition.activePage = (partition.activePage + 1) % partition.pages.length;
}
