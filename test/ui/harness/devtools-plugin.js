/**
 * The runner's side of `devtools()` in `user.ts`: sends Chrome DevTools Protocol commands to a
 * test's page, all at once, and gives their results.
 */
export function devtoolsPlugin() {
  const clients = new WeakMap();
  return {
    name: 'devtools',
    async executeCommand({ command, payload, session }) {
      if (command !== 'devtools') return undefined;
      const page = session.browser.getPage(session.id);
      if (!clients.has(page)) clients.set(page, await page.context().newCDPSession(page));
      return Promise.all(payload.map(([method, params]) => clients.get(page).send(method, params)));
    },
  };
}
