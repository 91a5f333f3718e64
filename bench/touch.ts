import { setTimeout as sleep } from 'node:timers/promises';
import { MODELS } from '../src/registry.ts';
import { percentile } from './figures.ts';
import { slowDown, untilTerminal, withTablets } from './tablet.ts';

const TOUCHES = 200;
const LETTERS = 'qwertyuiopasdfghjklzxcvbnm';

/** In the page: how many frames, and how long, from the next touch until its letter is drawn. */
const WATCH_TOUCH = `(letter) => new Promise((resolve) => {
  const count = () => screenElement.shadowRoot.querySelector('[role=log]').textContent.toLowerCase().split(letter).length;
  const before = count();
  addEventListener('pointerdown', ({ timeStamp }) => {
    let frames = 0;
    const countFrames = () => { frames++; frame = requestAnimationFrame(countFrames); };
    let frame = requestAnimationFrame(countFrames);
    screenElement.addEventListener('drawn', function drawn() {
      const delay = performance.now() - timeStamp;
      if (count() === before) return;
      screenElement.removeEventListener('drawn', drawn);
      cancelAnimationFrame(frame);
      resolve({ frames, delay });
    });
  }, { capture: true, once: true });
})`;

async function touchesOn(open, id) {
  const { page, devtools } = await open(`?model=${id}&link=local`);
  await untilTerminal(page);
  const centres = {};
  for (const letter of LETTERS) {
    const box = await page.locator(`kc-keyboard [data-key=${letter}]`).boundingBox();
    centres[letter] = { x: box.x + box.width / 2, y: box.y + box.height / 2 };
  }
  await page.locator('kc-screen').evaluate((element) => (globalThis.screenElement = element));
  await page.evaluate(`void (globalThis.watchTouch = ${WATCH_TOUCH})`);
  await slowDown(devtools);

  const echoes = [];
  for (let index = 0; index < TOUCHES; index++) {
    const letter = LETTERS[index % LETTERS.length];
    await page.evaluate(`void (globalThis.echo = watchTouch('${letter}'))`);
    const touch = (type, touchPoints) =>
      devtools.send('Input.dispatchTouchEvent', { type, touchPoints });
    await touch('touchStart', [centres[letter]]);
    echoes.push(await page.evaluate('echo'));
    await touch('touchEnd', []);
    // About eight keys a second, at every phase of the frame.
    await sleep(50 + (index % 17));
  }
  return echoes;
}

export default () =>
  withTablets(async (open) => {
    const rows = [];
    for (const { id } of MODELS) {
      const echoes = await touchesOn(open, id);
      const onTime = echoes.filter(({ frames }) => frames <= 1).length;
      const delays = echoes.map(({ delay }) => delay);
      const [usual, slow] = [50, 99].map((percent) => percentile(delays, percent).toFixed(0));
      rows.push({
        what: `touch to echo, ${id}, CPU ÷ 4`,
        figure: `${onTime} of ${TOUCHES} in the next frame; median ${usual} ms, 99% in ${slow} ms`,
        goal: '99 in 100',
        met: onTime >= 0.99 * TOUCHES,
      });
    }
    return rows;
  });
