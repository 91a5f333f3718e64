import { createPage, type Page as PlainPage } from '../../ibm/page.ts';
import { joinPair } from '../commands/parameters.ts';
import type { Settings } from '../settings.ts';
import { createSpaces, type Spaces } from './character-sets.ts';

export const SCREEN_ROWS = 24;
export const SCREEN_COLS = 80;
export const MAX_VIEWPORTS = 3;
export const MAX_PAGES = 4;
export const MAX_PAGE_SIDE = 255;
const BUFFER_SIZE = 7680;

interface Size {
  rows: number;
  cols: number;
}

interface Corner {
  top: number;
  left: number;
}

export type Viewport = Size & Corner;

export interface Page extends PlainPage {
  /** Where the page shows on the screen, and the corner of the part that shows. */
  viewport: Viewport;
  window: Corner;
  scroll: Settings['scroll'];
  spaces: Spaces;
  /** Until the host first sets it, the buffer address goes with the cursor. */
  hasBufferAddress: boolean;
}

/** Pages and partitions count from 0 here, and from 1 on the line. */
export interface Partition {
  pages: Page[];
  /** The page on show, the page that the host writes to, and the last that it was told of. */
  activePage: number;
  hostPage: number;
  reportedPage: number;
}

export interface Layout {
  partitions: Partition[];
  activePartition: number;
  hostPartition: number;
  reportedPartition: number;
}

/** Viewports, by index, in bands that lie one below the other or side by side. */
interface Shape {
  bands: 'stacked' | 'abreast';
  members: readonly (readonly number[])[];
}

const stacked = (...members: number[][]): Shape => ({ bands: 'stacked', members });
const abreast = (...members: number[][]): Shape => ({ bands: 'abreast', members });

/** Types 5 and 6 have three viewports, none of full width. Their sizes tell which shape is meant. */
const NARROW_SHAPES = [
  abreast([0], [1, 2]),
  abreast([0, 1], [2]),
  abreast([0, 2], [1]),
  abreast([0], [1], [2]),
];

const SHAPES_BY_TYPE: Readonly<Record<number, readonly Shape[] | undefined>> = {
  1: [stacked([0])],
  2: [stacked([0], [1])],
  3: [stacked([0], [1], [2])],
  4: [abreast([0], [1])],
  5: NARROW_SHAPES,
  6: NARROW_SHAPES,
  7: [stacked([0, 1], [2])],
  8: [stacked([0], [1, 2])],
};

export const viewportCountOf = (type: number): number =>
  SHAPES_BY_TYPE[type]?.[0].members.flat().length ?? MAX_VIEWPORTS;

/** Rows of viewports touch, and one column lies between those that are side by side. */
const DOWN = { side: 'rows', corner: 'top', gap: 0, length: SCREEN_ROWS } as const;
const ACROSS = { side: 'cols', corner: 'left', gap: 1, length: SCREEN_COLS } as const;

/** Undefined unless viewports of these sizes fill the screen in this shape. */
function arrange({ bands, members }: Shape, sizes: readonly Size[]): Viewport[] | undefined {
  const [outer, inner] = bands === 'stacked' ? [DOWN, ACROSS] : [ACROSS, DOWN];
  const viewports = sizes.map((size) => ({ ...size, top: 0, left: 0 }));
  let bandStart = 0;
  for (const band of members) {
    const thickness = sizes[band[0]][outer.side];
    let start = 0;
    for (const viewport of band.map((index) => viewports[index])) {
      if (viewport[outer.side] !== thickness) return undefined;
      viewport[outer.corner] = bandStart;
      viewport[inner.corner] = start;
      start += viewport[inner.side] + inner.gap;
    }
    if (start - inner.gap !== inner.length) return undefined;
    bandStart += thickness + outer.gap;
  }
  return bandStart - outer.gap === outer.length ? viewports : undefined;
}

interface Plan extends Size {
  viewport: Viewport;
  pages: number;
}

const planToFit = (viewport: Viewport): Plan => ({ ...viewport, viewport, pages: 1 });

function buildLayout(plans: readonly Plan[], settings: Settings): Layout {
  const partitions = plans.map(({ rows, cols, viewport, pages }) => ({
    pages: Array.from({ length: pages }, () =>
      Object.assign(createPage(rows, cols, true), {
        viewport,
        window: { top: 0, left: 0 },
        scroll: settings.scroll,
        spaces: createSpaces(settings),
        hasBufferAddress: false,
      }),
    ),
    activePage: 0,
    hostPage: 0,
    reportedPage: 0,
  }));
  return { partitions, activePartition: 0, hostPartition: 0, reportedPartition: 0 };
}

export function createLayout(settings: Settings): Layout {
  const whole = { rows: SCREEN_ROWS, cols: SCREEN_COLS, top: 0, left: 0 };
  return buildLayout([planToFit(whole)], settings);
}

/** Reads groups that start with an ID, a depth and a width. The result is indexed by ID less one. */
function readGroups(
  values: readonly number[],
  groupLength: number,
  idCount: number,
): (Size & { pages: number })[] | undefined {
  if (values.length % groupLength !== 0) return undefined;
  const groups: (Size & { pages: number })[] = [];
  for (let at = 0; at < values.length; at += groupLength) {
    const [id, rowsHigh, rowsLow, colsHigh, colsLow, pages] = values.slice(at, at + groupLength);
    const [rows, cols] = [joinPair(rowsHigh, rowsLow), joinPair(colsHigh, colsLow)];
    if (id < 1 || id > idCount || groups[id - 1] || rows === 0 || cols === 0) return undefined;
    groups[id - 1] = { rows, cols, pages };
  }
  return groups;
}

/** The layout that the parameters of Create Viewport ask for, if they are valid. */
export function createViewports(
  [type, ...values]: readonly number[],
  settings: Settings,
): Layout | undefined {
  const count = viewportCountOf(type);
  const sizes = readGroups(values, 5, count)?.map(({ rows, cols }) => ({ rows, cols }));
  if (!sizes || values.length !== 5 * count) return undefined;
  const viewports = SHAPES_BY_TYPE[type]?.map((shape) => arrange(shape, sizes)).find(Boolean);
  return viewports && buildLayout(viewports.map(planToFit), settings);
}

/** The same for Create Partition/Page. A partition that is not named just fits its viewport. */
export function createPartitions(
  { partitions }: Layout,
  values: readonly number[],
  settings: Settings,
): Layout | undefined {
  const groups = readGroups(values, 6, partitions.length);
  if (!groups) return undefined;
  const plans = partitions.map(({ pages }, i) => ({
    ...planToFit(pages[0].viewport),
    ...groups[i],
  }));
  const isValid = ({ rows, cols, pages, viewport }: Plan): boolean =>
    rows >= viewport.rows &&
    cols >= viewport.cols &&
    Math.max(rows, cols) <= MAX_PAGE_SIDE &&
    pages >= 1 &&
    pages <= MAX_PAGES;
  const size = plans.reduce((sum, { rows, cols, pages }) => sum + rows * cols * pages, 0);
  return plans.every(isValid) && size <= BUFFER_SIZE ? buildLayout(plans, settings) : undefined;
}

export const allPages = ({ partitions }: Layout): Page[] =>
  partitions.flatMap(({ pages }) => pages);

export const shownPage = ({ pages, activePage }: Partition): Page => pages[activePage];
