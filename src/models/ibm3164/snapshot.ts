// The checks that a saved state must pass, and the migrations from its earlier versions.
import * as v from 'valibot';
import {
  BITS,
  indexBelow,
  integer,
  list,
  orUndefined,
  rowOf,
  settingsOf,
  stateCheck,
  TIME,
  withRules,
  type Schema,
} from '../../core/checks.ts';
import type { SmoothScroll } from '../../core/display.ts';
import { BOTTOM_HALF, colors, SINGLE, TOP_HALF, WIDE } from '../../core/screen.ts';
import {
  addWrappedRows,
  FIELD_START,
  LINE_CONTROL,
  PAGE_ENTRIES,
  PAGE_RULES,
  POINTER,
  SEQUENCE,
} from '../ibm/snapshot.ts';
import {
  SETTINGS as IBM_3101_SETTINGS,
  type Settings as Ibm3101Settings,
} from '../ibm3101/settings.ts';
import { MIGRATIONS as IBM_3101_MIGRATIONS, stateSchema } from '../ibm3101/snapshot.ts';
import { READER } from './commands/interpreter.ts';
import { CELL_HEIGHT } from './display/glyphs.ts';
import { ibm3101Commands } from './ibm3101-mode.ts';
import { DEAD_KEYS } from './keyboard/dead-keys.ts';
import { menuFor, type MenuState } from './menus/menu.ts';
import { CHARACTER_ATTRIBUTE } from './page/attributes.ts';
import { ALTERNATE, ASCII } from './page/character-sets.ts';
import { isUsable } from './page/geometry.ts';
import {
  allPages,
  MAX_PAGE_SIDE,
  MAX_PAGES,
  MAX_VIEWPORTS,
  SCREEN_COLS,
  SCREEN_ROWS,
  type Layout,
  type Page,
  type Partition,
} from './page/viewports.ts';
import { SETTINGS, type OptionName } from './settings.ts';
import { COMMAND_ERRORS, OPERATOR_ERRORS, type Pause, type State, type Transfer } from './state.ts';

export const STATE_VERSION = 2;

export const MIGRATIONS = {
  /**
   * Pages gained `wrappedRows` and settings `aidKeys`. A pause's `slide` became `smoothScroll`, and
   * a transfer's page became its number.
   */
  1(state: State & { pause?: { slide?: SmoothScroll } }): State {
    const { layout, transfer, emulated, pause } = state;
    state.settings = { ...state.settings, aidKeys: '' };
    allPages(layout).forEach(addWrappedRows);
    if (transfer) transfer.page = allPages(layout).indexOf(transfer.page as unknown as Page);
    if (emulated) IBM_3101_MIGRATIONS[1](emulated);
    if (pause?.slide) {
      pause.smoothScroll = pause.slide;
      delete pause.slide;
    }
    return state;
  },
};

const flag = v.boolean();
const BYTE = integer(0, 0xff);
const CHARACTER_SET = integer(ASCII, ALTERNATE);
const SPACES = v.object({ g0: CHARACTER_SET, g1: CHARACTER_SET, shiftedOut: flag });
const ATTRIBUTE = withRules(BITS, {
  'it is not a character attribute': (bits) => (bits & ~CHARACTER_ATTRIBUTE) === 0,
});

/** The 3164's colour codes have three bits, where a screen cell has room for four. */
const hasValidColors = ({ cells }: { cells: Int32Array }): boolean =>
  cells.every((cell) => (cell & colors(8, 8)) === 0);

/** Each double-height line must have both of its rows. */
function hasValidRowSizes({ rowSizes }: Page): boolean {
  return rowSizes.every((size, row) => {
    const height = size & ~WIDE;
    if (height === TOP_HALF) return (rowSizes[row + 1] & BOTTOM_HALF) !== 0;
    if (height === BOTTOM_HALF) return (rowSizes[row - 1] & TOP_HALF) !== 0;
    return height === SINGLE;
  });
}

const PAGE: Schema<Page> = withRules(
  v.object({
    ...PAGE_ENTRIES,
    rows: integer(1, MAX_PAGE_SIDE),
    cols: integer(1, MAX_PAGE_SIDE),
    fieldsWrap: v.literal(true),
    fieldsSuspended: v.literal(false),
    viewport: v.object({ top: integer(), left: integer(), rows: integer(1), cols: integer(1) }),
    window: v.object({ top: integer(), left: integer() }),
    scroll: v.picklist(SETTINGS.scroll.values),
    spaces: SPACES,
    hasBufferAddress: flag,
  }),
  {
    ...PAGE_RULES,
    'a cell has no such colour': hasValidColors,
    'a line attribute is invalid': hasValidRowSizes,
    'an address is where its line has no room': (page) =>
      isUsable(page, page.cursor) && isUsable(page, page.buffer),
    'the viewport is off the screen': ({ viewport: { top, left, rows, cols } }) =>
      top + rows <= SCREEN_ROWS && left + cols <= SCREEN_COLS,
    'the window is off the page': ({ window, viewport, rows, cols }) =>
      window.top + viewport.rows <= rows && window.left + viewport.cols <= cols,
  },
);

const PARTITION: Schema<Partition> = withRules(
  v.object({
    pages: v.pipe(list(PAGE), v.maxLength(MAX_PAGES)),
    activePage: integer(),
    hostPage: integer(),
    reportedPage: integer(),
  }),
  {
    'it names a page that it lacks': ({ pages, activePage, hostPage, reportedPage }) =>
      Math.max(activePage, hostPage, reportedPage) < pages.length,
  },
);

const LAYOUT: Schema<Layout> = withRules(
  v.object({
    partitions: v.pipe(list(PARTITION), v.maxLength(MAX_VIEWPORTS)),
    activePartition: integer(),
    hostPartition: integer(),
    reportedPartition: integer(),
  }),
  {
    'it names a partition that it lacks': (layout) =>
      Math.max(layout.activePartition, layout.hostPartition, layout.reportedPartition) <
      layout.partitions.length,
  },
);

const STREAM = v.object({
  sequence: withRules(SEQUENCE, {
    'the unfinished command cannot be finished': (sequence) => READER.canContinue(sequence),
  }),
  passDepth: integer(),
  afterDle: flag,
});

const ALL_SETTINGS = settingsOf(SETTINGS);
const OPTION_NAME = v.picklist(Object.keys(SETTINGS) as OptionName[]);
/** The values are checked with the settings that they would replace, in `hasValidMenu`. */
const DRAFT = v.record(OPTION_NAME, v.any());
const ENTRY = withRules(v.object({ text: v.string(), col: integer() }), {
  'its cursor is past its text': ({ text, col }) => col <= text.length,
});

const MENU: Schema<MenuState> = v.variant('kind', [
  v.object({ kind: v.literal('setup'), draft: DRAFT, field: OPTION_NAME, id: ENTRY }),
  v.object({ kind: v.literal('select'), draft: DRAFT, menu: integer(), field: integer() }),
  v.object({ kind: v.literal('define'), number: ENTRY, message: v.optional(ENTRY) }),
  v.object({
    kind: v.literal('change'),
    step: integer(),
    entry: ENTRY,
    checkedId: v.optional(v.string()),
  }),
]);

function hasValidMenu({ menu, settings }: State): boolean {
  if (!menu) return true;
  if ('draft' in menu && !v.is(ALL_SETTINGS, { ...settings, ...menu.draft })) return false;
  return menuFor(menu).isValid(settings, menu);
}

const TRANSFER: Schema<Transfer> = v.object({
  page: integer(-1),
  fields: v.array(FIELD_START),
  move: v.optional(v.object({ pointer: POINTER, after: v.picklist(['page', 'message', 'line']) })),
  awaitsHost: flag,
});

const PAUSE: Schema<Pause> = v.object({
  cause: v.picklist(['response', 'scroll', 'reset', 'self-test']),
  response: v.optional(v.object({ text: v.string(), name: v.string() })),
  smoothScroll: v.optional(
    v.object({
      top: indexBelow(SCREEN_ROWS),
      bottom: indexBelow(SCREEN_ROWS),
      direction: v.picklist(['up', 'down']),
      leaving: rowOf(SCREEN_COLS),
      startedAt: TIME,
      duration: TIME,
    }),
  ),
});

/** In 3101 mode the 3164 supplies its own speeds and parities, and never sets the 3101's Test switch. */
const IBM_3101_MODE = withRules(
  stateSchema(
    settingsOf({
      ...IBM_3101_SETTINGS,
      speed: SETTINGS.speed,
      auxSpeed: SETTINGS.auxSpeed,
      parity: SETTINGS.parity,
    }) as Schema<Ibm3101Settings>,
    ibm3101Commands(() => undefined),
  ),
  { 'it is in test mode': ({ settings }) => !settings.testMode },
);

const PARTS: Schema<State> = v.object({
  settings: ALL_SETTINGS,
  line: LINE_CONTROL,
  modifiers: v.object({ shift: flag, ctrl: flag, alt: flag }),
  capsLock: flag,
  lastKeyedCode: v.optional(BYTE),
  layout: LAYOUT,
  streams: v.object({ host: STREAM, keyboard: STREAM }),
  programColor: flag,
  hostAttribute: ATTRIBUTE,
  typedAttribute: v.union([ATTRIBUTE, v.picklist(['host', 'position'])]),
  typedSpaces: SPACES,
  inboundSpaces: SPACES,
  loadedGlyphs: v.map(integer(0, 0xffff), list(BYTE, CELL_HEIGHT)),
  shifts: v.object({
    insert: flag,
    alternate: flag,
    lineDraw: flag,
    script: v.optional(v.picklist(['SUPERSCRIPT', 'SUBSCRIPT'])),
    deadKey: v.optional(v.picklist(Object.keys(DEAD_KEYS))),
  }),
  transparent: flag,
  tracing: flag,
  held: flag,
  keysLocked: flag,
  writesNulls: flag,
  writesColumns: flag,
  sendsCharacterAttributes: flag,
  sendsUnprotected: flag,
  hostMessage: v.object({
    row: v.optional(withRules(rowOf(SCREEN_COLS), { 'a cell has no such colour': hasValidColors })),
    shown: flag,
    unread: flag,
  }),
  faults: v.object({
    operator: v.optional(v.picklist(OPERATOR_ERRORS)),
    command: v.optional(v.picklist(COMMAND_ERRORS)),
    hostProgram: flag,
    parity: flag,
    overrun: flag,
    noClearToSend: v.optional(flag),
    lostSettings: v.optional(flag),
  }),
  lrc: v.object({ sent: integer(0, 0xffff), received: BYTE, isDue: flag }),
  printer: v.object({ waiting: v.string(), printing: flag, busy: flag, askedToWait: flag }),
  dark: flag,
  isLampOut: flag,
  menu: orUndefined(MENU),
  transfer: orUndefined(TRANSFER),
  autoSentField: orUndefined(integer()),
  pause: orUndefined(PAUSE),
  emulated: orUndefined(IBM_3101_MODE),
});

export const checkState = stateCheck(
  withRules(PARTS, {
    'the open menu is invalid': hasValidMenu,
    'a transfer is of no page': ({ transfer, layout }) =>
      !transfer || transfer.page < allPages(layout).length,
  }),
);
