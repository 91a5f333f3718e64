import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { times, toField } from '../models/qvt103/support.ts';
import { launchBrowser } from '../support/browser.ts';
import { eventually } from '../support/eventually.ts';
import * as tablet from '../support/page.ts';

const { untilScreen } = tablet;

describe('the QVT-103 on a tablet', () => {
  let browser;
  before(async () => (browser = await launchBrowser()));
  after(() => browser.close());

  async function openPracticeHost(t) {
    const app = await tablet.serveApp();
    t.after(app.stop);
    const page = await tablet.openTablet(t, browser, `${app.address}?model=qvt103`);
    await untilScreen(page, /Your choice/);
    return { app, page, keys: await tablet.touchKeyboard(page, 'qvt103') };
  }

  it('programs a function key in set-up, saves it, reloads offline and sends it', async (t) => {
    const { app, page, keys } = await openPracticeHost(t);
    await keys.press(...toField(3, 4), 'shift+pf2');
    await keys.type('/dir/');
    await untilScreen(page, /^SET 3.*ANSWBK MSG: dir$/m);
    await keys.press('left', 'shift+s', 'set-up');
    await untilScreen(page, /ON-LINE/);

    await tablet.untilOfflineReady(page);
    await app.stop();
    await page.context().setOffline(true);
    await page.reload();
    await untilScreen(page, /Your choice/);
    const sent = await tablet.watchSent(page);
    await keys.press('shift+pf2', 'pf2');
    await eventually(async () => assert.equal(await sent(), 'dir\x1bOQ'));

    // A recall brings the same text back.
    await keys.press('ctrl+shift+set-up', 'shift+r', ...times(4, 'down'), ...times(3, 'right'));
    await keys.press('shift+pf2');
    await untilScreen(page, /^\s+SET 3.*ANSWBK MSG: dir$/);
  });
});
