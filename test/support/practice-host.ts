import assert from 'node:assert/strict';
import * as v from 'valibot';

/** Starts a practice host in virtual time. Its state is saved and restored after every event. */
export function startHost(host, settings, send) {
  let state = host.initialState(settings);
  let now = 0;
  const running = new Map();
  const timers = {
    start: (name, ms) => void running.set(name, now + ms),
    stop: (name) => void running.delete(name),
  };
  function handle(event, argument) {
    host[event]?.({ state, timers, send }, argument);
    const restored = v.parse(host.stateSchema, JSON.parse(JSON.stringify(state)));
    assert.deepEqual(restored, state);
    for (const name of running.keys()) assert.ok(host.timerNames.includes(name));
    state = restored;
  }
  handle('greet');
  return {
    running,
    receive: (text) => [...text].forEach((character) => handle('receive', character)),
    receiveBreak: () => handle('receiveBreak'),
    advance(ms) {
      now += ms;
      for (const [name, due] of [...running]) {
        if (due <= now && running.delete(name)) handle('timerDue', name);
      }
    },
  };
}
