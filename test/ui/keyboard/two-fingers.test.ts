import { expect } from 'chai';
import { MODELS } from '../../../src/registry.ts';
import { devtools, eventually, showTerminal, stub } from '../harness.ts';

const LETTERS = [...'abcdefghijklmnopqrstuvwxyz'];

/** Park and Miller's generator, so that every run has the same touches. */
let seed = 1981;
const random = () => (seed = (seed * 16_807) % 0x7fffffff) / 0x7fffffff;

const TOUCHES = Array.from({ length: 500 }, () => ({
  letter: LETTERS[Math.floor(random() * LETTERS.length)],
  across: 0.1 + random() * 0.8,
  down: 0.1 + random() * 0.8,
  liftsFirst: random() < 0.5,
}));

/** Each key lands while another is still down, and either of the two may lift first. */
function touchEvents(touches, key) {
  const events = [];
  let held;
  for (const { letter, across, down, liftsFirst } of touches) {
    const { x, y, width, height } = key(letter).getBoundingClientRect();
    const point = { id: held?.id === 0 ? 1 : 0, x: x + width * across, y: y + height * down };
    events.push({ type: 'touchStart', touchPoints: held ? [held, point] : [point] });
    if (held) events.push({ type: 'touchEnd', touchPoints: [liftsFirst ? point : held] });
    if (!held || !liftsFirst) held = point;
  }
  return [...events, { type: 'touchEnd', touchPoints: [] }];
}

describe('500 overlapping touches', () => {
  for (const { id } of MODELS) {
    it(`are sent by the ${id}, none lost, doubled or out of order`, async function () {
      this.timeout(120_000);
      const { terminal, key, takeSent } = await showTerminal(id);
      // On a slow machine, a key could be held long enough to repeat.
      stub(terminal.station.emulator, 'repeatOf', () => undefined);
      await devtools(
        ...touchEvents(TOUCHES, key).map((event) => ['Input.dispatchTouchEvent', event]),
      );
      let sent = '';
      const typed = TOUCHES.map(({ letter }) => letter).join('');
      await eventually(() => expect((sent += takeSent())).to.equal(typed));
      expect([visualViewport.scale, scrollY, String(getSelection())]).to.deep.equal([1, 0, '']);
    });
  }
});
