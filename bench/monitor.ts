import { untilTerminal, withTablets } from './tablet.ts';

const COUNTS = [3000, 30_000];

/** In the page: the time until a terminal has taken so many lines, as fast as it asks for them. */
async function timeLines({ terminal }, count) {
  const bytes = new TextEncoder().encode(
    'A line of a listing, of about the usual length.\r\n'.repeat(300),
  );
  const start = performance.now();
  for (let sent = 0; sent < count; sent += 300) {
    terminal.receive(bytes);
    while (terminal.backlog > 0) await new Promise((resolve) => setTimeout(resolve));
  }
  return (performance.now() - start) / 1000;
}

export default () =>
  withTablets(async (open) => {
    const { page } = await open('?model=vt101&link=local');
    await untilTerminal(page);
    await page
      .locator('kc-terminal')
      .evaluate(({ terminal }) => terminal.configure({ online: true }));
    for (const id of ['menu', 'monitor']) await page.locator(`[data-panel=${id}]`).click();
    const times = [];
    for (const count of COUNTS)
      times.push(await page.locator('kc-terminal').evaluate(timeLines, count));
    const figure = `${times.map((time) => time.toFixed(1)).join(' / ')} s`;
    return [
      {
        what: `line monitor open: ${COUNTS.join(' / ')} lines`,
        figure,
        goal: 'linear',
        met: times[1] < 12 * times[0],
      },
    ];
  });
