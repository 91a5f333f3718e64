import { clamp } from '../../../core/bytes.ts';
import { formatColumns, type Values } from '../../../core/settings.ts';
import type { Format } from '../codes/carrier.ts';
import { BS, HT } from '../codes/codes.ts';
import { configure, configureAndStore } from '../configure.ts';
import type { Context } from '../context.ts';
import type { KeyMeaning } from '../keyboard/keyboard.ts';
import { refuse } from '../messages.ts';
import { COLUMNS, tabsEvery } from '../settings.ts';
import { closeDialog, isCancel, isDelete, isEnter, typeAnswer, type Dialog } from './dialog.ts';
import { FINISHED } from './menu.ts';

const INSTRUCTIONS = [
  'MOVE MARGINS:    Put the cursor on « or » with ← and →.',
  '                 SPACE moves the margin right, BKSP left.',
  'SET TAB:         Put the cursor on the column; press TAB.',
  'CLEAR TAB:       Put the cursor on the tab; press DEL.',
  'MOVE TABS:       Put the cursor on a tab. SPACE and BKSP move',
  '                 it and the tabs after it.',
  'SET ALL TABS:    Put the cursor on «. Type the spacing; press ENTER.',
  'CLEAR ALL TABS:  Put the cursor on «; press DEL.',
  '',
  FINISHED,
].map((line) => `      ${line}`);

/** The margins and tabs, over the tens of the columns. */
export function scaleLine({ left, right, tabs }: Format): string {
  const mark = (_: unknown, column: number): string => {
    if (column === left) return '«';
    if (column === right - 1) return '»';
    if (tabs.includes(column)) return '┴';
    return column % 10 === 9 ? `${(column + 1) / 10}` : '·';
  };
  return Array.from({ length: COLUMNS }, mark).join('');
}

/** Fig. 10. Its changes last for the session, or go to the program diskette as well. */
export function marginsAndTabs(lasting: 'session' | 'stored'): Dialog {
  const apply = lasting === 'stored' ? configureAndStore : configure;
  return {
    view({ state: { history, dialogs } }) {
      const spacing = dialogs.typed && `Spacing between tabs: ${dialogs.typed}`;
      return {
        title: 'MARGINS AND TABS',
        lines: [scaleLine(history.format), `      ${spacing}`, ...INSTRUCTIONS],
        cursor: { row: 2, col: dialogs.position },
        audit: `Column ${dialogs.position + 1}`,
      };
    },
    press(context, meaning) {
      const { dialogs, history } = context.state;
      const isOnLeft = dialogs.position === history.format.left;
      if (isOnLeft && (/^\d$/.test(meaning) || (meaning === BS && dialogs.typed))) {
        return typeAnswer(context, meaning, 2);
      }
      const spacing = dialogs.typed;
      dialogs.typed = '';
      if (isEnter(meaning) && spacing) {
        if (Number(spacing) === 0) refuse(context, 'The spacing must be 1 or more.');
        else apply(context, { tabStops: tabsEvery(Number(spacing), history.format.left + 1) });
      } else if (isEnter(meaning) || isCancel(meaning)) {
        closeDialog(context);
      } else if (!moveCursor(context, meaning)) {
        const changes = changesFor(context, meaning);
        if (!changes) return false;
        apply(context, changes);
      }
      return true;
    },
  };
}

function moveCursor({ state: { dialogs, history } }: Context, meaning: KeyMeaning): boolean {
  const targets: Partial<Record<KeyMeaning, number>> = {
    left: dialogs.position - 1,
    right: dialogs.position + 1,
    'boundary-left': history.format.left,
    'boundary-right': history.format.right - 1,
  };
  dialogs.position = clamp(targets[meaning] ?? dialogs.position, 0, COLUMNS - 1);
  return meaning in targets;
}

function changesFor(
  { state: { dialogs, history } }: Context,
  meaning: KeyMeaning,
): Values | undefined {
  const { left, right, tabs } = history.format;
  const at = dialogs.position;
  const withTabs = (columns: number[]): Values => ({
    tabStops: formatColumns(columns.filter((tab) => tab < COLUMNS).map((tab) => tab + 1)),
  });
  if (meaning === HT) return withTabs([...tabs, at]);
  if (isDelete(meaning)) return withTabs(at === left ? [] : tabs.filter((tab) => tab !== at));
  if (meaning !== ' ' && meaning !== BS) return undefined;

  const step = meaning === BS ? -1 : 1;
  const to = at + step;
  let changes: Values | undefined;
  if (to < 0 || to >= COLUMNS) return undefined;
  if (at === left) changes = to < right - 1 ? { leftMargin: to + 1 } : undefined;
  else if (at === right - 1) changes = to > left ? { rightMargin: to + 1 } : undefined;
  else if (tabs.includes(at)) changes = withTabs(tabs.map((tab) => (tab < at ? tab : tab + step)));
  if (changes) dialogs.position = to;
  return changes;
}
