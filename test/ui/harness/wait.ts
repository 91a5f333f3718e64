/** Shorter than Mocha's limit, so that a failure says what was awaited. */
const TIMEOUT_MS = 8000;

export const nextFrame = () => new Promise(requestAnimationFrame);

/** Runs `check` at every frame until it does not throw, and gives its result. */
export async function eventually(check) {
  const deadline = performance.now() + TIMEOUT_MS;
  for (;;) {
    try {
      return await check();
    } catch (error) {
      if (performance.now() > deadline) throw error;
    }
    await nextFrame();
  }
}

/** Waits until `read` gives something truthy, and gives that. */
export const until = (read) =>
  eventually(async () => {
    const value = await read();
    if (!value) throw new Error(`never came true: ${read}`);
    return value;
  });

/** Gives a list that gathers the `detail` of each such event from now on. */
export function recordEvents(target, name) {
  const details = [];
  target.addEventListener(name, ({ detail }) => details.push(detail));
  return details;
}
