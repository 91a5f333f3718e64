import type { Display } from '../../core/display.ts';
import { REVERSE, UNDERLINE, type Row } from '../../core/screen.ts';
import { LAMPS } from './keyboard.ts';
import { drawMessage, drawSetUp, type Picture } from './set-up-screen.ts';
import { BRIGHTEST } from './settings.ts';
import type { State } from './state.ts';

/** At its lowest the picture is still there, so that nobody loses the way back through SET-UP. */
const DIMMEST = 0.15;

export function displayOf(state: State): Display {
  const { settings, selfTest, video } = state;
  const { screen, row, col } = pictureOf(state);
  const isFlashing = selfTest?.phase === 'flash';
  const lamps = isFlashing ? LAMPS : litLamps(state);
  const shown = settings.cursor === 'underline' ? underlined : (same: Row): Row => same;
  const activeScroll = screen === video.screen ? video.activeScroll : undefined;
  return {
    screen: { cols: screen.cols, rows: screen.rows.map(shown) },
    dataArea: { top: 0, rows: screen.rows.length },
    cursor: { row, col, shape: selfTest ? 'none' : settings.cursor, blinks: true },
    status: lamps.join(' '),
    lamps,
    lockedKeys: state.capsLock ? ['caps-lock'] : [],
    reversed: settings.reverseScreen !== isFlashing,
    brightness: DIMMEST + ((1 - DIMMEST) * settings.brightness) / BRIGHTEST,
    interlaced: settings.interlace,
    smoothScroll: activeScroll && { ...activeScroll, leaving: shown(activeScroll.leaving) },
  };
}

function pictureOf({ settings, selfTest, setUp, video }: State): Picture {
  if (selfTest) return drawMessage(settings, selfTest.phase === 'wait' ? 'Wait' : '');
  return setUp ? drawSetUp(settings, setUp) : video;
}

function litLamps({ settings, keyboardLocked, modes }: State): string[] {
  const lit = [settings.online, !settings.online, keyboardLocked, ...modes.lamps];
  return LAMPS.filter((_, index) => lit[index]);
}

function underlined({ cells, ...rest }: Row): Row {
  return {
    ...rest,
    cells: cells.map((cell) => (cell & REVERSE ? cell ^ REVERSE ^ UNDERLINE : cell)),
  };
}
