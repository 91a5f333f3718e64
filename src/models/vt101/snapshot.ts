import * as v from 'valibot';
import { integer, orUndefined, settingsOf, stateCheck, withRules } from '../../core/checks.ts';
import type { Model, TimersNeeded } from '../../core/model.ts';
import { MAX_NUMBER } from '../ansi/parser-state.ts';
import { ANSI_RULES, ANSI_STATE, ASCII, renameSlide } from '../ansi/snapshot.ts';
import { rowsFor, SETTINGS } from './settings.ts';
import type { State, TimerName } from './state.ts';

export const STATE_VERSION = 2;

export const MIGRATIONS: Model['migrations'] = { 1: renameSlide };

const STATE = v.object({
  ...ANSI_STATE,
  settings: settingsOf(SETTINGS),
  setUp: orUndefined(
    v.object({
      page: v.picklist(['A', 'B']),
      col: integer(),
      answerback: orUndefined(v.pipe(ASCII, v.maxLength(SETTINGS.answerback.maxLength))),
      waiting: v.boolean(),
    }),
  ),
  selfTest: orUndefined(
    v.object({ tests: integer(1, MAX_NUMBER), phase: v.picklist(['flash', 'wait']) }),
  ),
  carrier: v.boolean(),
});

export const checkState = stateCheck<State>(
  withRules(STATE, {
    ...ANSI_RULES,
    'the screen has the wrong number of rows': ({ video, settings }) =>
      video.screen.rows.length === rowsFor(settings) && video.windowRows === rowsFor(settings),
    'the SET-UP cursor is off the screen': ({ setUp, settings }) =>
      !setUp || setUp.col < settings.columns,
  }),
);

export const timersNeeded = ({ video, selfTest, setUp }: State): TimersNeeded<TimerName> => ({
  'smooth-scroll': video.activeScroll !== undefined,
  'self-test': selfTest !== undefined,
  'set-up-wait': setUp?.waiting,
});
