import { fileURLToPath } from 'node:url';
import { toBytes, toText } from '../../src/core/bytes.ts';
import { dataText } from '../../src/core/display.ts';
import { resolveSettings } from '../../src/core/presets.ts';
import { defaultsOf } from '../../src/core/settings.ts';
import { Station } from '../../src/core/station.ts';
import { loadModel } from '../../src/registry.ts';
import { PACING } from '../../src/tools/text/pacing.ts';
import { planText } from '../../src/tools/text/plan.ts';
import { TextSender } from '../../src/tools/text/sender.ts';

export const fixture = (name) => fileURLToPath(new URL(`fixtures/${name}`, import.meta.url));

/** A terminal on a virtual clock, with all that leaves it written down. */
export async function bench(id, set = { preset: 'unix' }, output = {}) {
  const model = await loadModel(id);
  const b = { sent: '', times: [], breaks: [] };
  const now = () => b.station.clock.state.now;
  b.station = new Station(model, {
    settings: resolveSettings(model, set),
    watched: true,
    output: {
      write(bytes) {
        b.sent += toText(bytes);
        b.times.push(...Array.from(bytes, now));
        b.recorder?.sent(bytes);
      },
      sendBreak: () => b.breaks.push(now()),
      ...output,
    },
  });
  b.station.line.processPending();
  b.station.settle();

  let nextStep = 0;
  return Object.assign(b, {
    now,
    rows: () => dataText(b.station.emulator.display()),
    host(text) {
      b.sender?.received(toBytes(text), now());
      b.recorder?.received(toBytes(text));
      b.station.receive(toBytes(text));
    },
    tap(stroke) {
      b.recorder?.pressed(stroke);
      b.station.press(stroke);
      b.station.release(stroke.key);
    },
    type(text) {
      for (const character of text) b.station.strokesFor(character).forEach(b.tap);
    },
    paste(text, pacing = {}) {
      const plan = planText(b.station, text);
      b.sender = new TextSender(b.station, plan.text, { ...defaultsOf(PACING), ...pacing });
      nextStep = now();
    },
    /** Lets time go by, calling the sender as a browser's timers would: never within 4 ms. */
    run(ms) {
      const end = now() + ms;
      while (b.sender && !b.sender.isDone && nextStep <= end) {
        b.station.clock.advanceTo(nextStep);
        nextStep = now() + Math.max(4, b.sender.step(now()));
      }
      b.station.clock.advanceTo(end);
    },
  });
}
