import { choice, flag, range, text, type ValuesOf } from '../../core/settings.ts';

const group = 'Pacing';

/** How fast a text is typed. The line's own speed limits it further. */
export const PACING = {
  characterDelay: range({
    label: 'Milliseconds for each character',
    help: 'Raise this if the host loses characters.',
    least: 0,
    most: 1000,
    default: 2,
    group,
  }),
  afterLine: choice(['go-on', 'pause', 'prompt'], 'go-on', {
    label: 'After each line',
    help: 'For hosts that ignore input while they process a line.',
    group,
  }),
  lineDelay: range({
    label: 'Milliseconds of pause',
    help: 'Counted from when the whole line has been sent.',
    least: 0,
    most: 60_000,
    default: 250,
    group,
  }),
  prompt: text({
    label: 'The prompt ends in',
    help: 'The text before the cursor when the host is ready. If empty, any reply counts.',
    maxLength: 40,
    highestCode: 0xffff,
    default: '',
    group,
  }),
  obeysXoff: flag(true, {
    label: 'Stop at XOFF until XON',
    help: 'Applies even if the terminal itself ignores XOFF.',
    group,
  }),
};

export type Pacing = ValuesOf<typeof PACING>;
