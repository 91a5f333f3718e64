import { expect } from 'chai';
import { MODELS } from '../../../src/registry.ts';
import '../../../src/ui/app/app.ts';
import {
  allByRole,
  assertAccessible,
  byRole,
  bySelector,
  LANDSCAPE,
  mount,
  onCleanup,
  openManager,
  openSession,
  query,
  queryAll,
  recordEvents,
  stub,
  tap,
  textOf,
  touchKeyboard,
  until,
  untilScreen,
  untilText,
} from '../harness.ts';

describe('<kc-app>', () => {
  async function showApp(search) {
    const { href } = location;
    history.replaceState(null, '', search);
    stub(navigator, 'serviceWorker', undefined);
    const app = await mount('kc-app', {}, LANDSCAPE);
    onCleanup(() => {
      for (const session of app.manager.sessions) session.close();
      history.replaceState(null, '', href);
    });
  }

  it('lists the models when the address names none of them', async () => {
    await showApp('?model=vt220');
    await untilText(/unknown model "vt220"; the models are vt101/i);
    await byRole('button', 'DEC VT101');
  });

  it('has a second terminal one tap away, and shows which has new output', async () => {
    await showApp('?model=vt101');
    await untilScreen(/practice host/);
    const first = query('kc-terminal').terminal;
    await tap('Choose a terminal');
    await tap('IBM 3164');
    await untilScreen(/BLOCK/);
    expect([document.title, location.search]).to.deep.equal(['IBM 3164 · Keyclick', '']);
    first.type('1');
    await byRole('button', /VT101.*new output/);
    await assertAccessible();
    await tap(/VT101.*new output/);
    await untilScreen(/United Kingdom/);
    expect(allByRole('button', /new output/)).to.have.length(0);
  });

  it('opens the link that the address names', async () => {
    await showApp('?model=qvt103&link=local');
    await byRole('button', /^Local/);
    await touchKeyboard(await bySelector('kc-terminal')).type('hello');
    await untilScreen(/^hello/);
  });
});

describe('<kc-picker>', () => {
  it('has a picture of each model, and asks for the one that is tapped', async () => {
    const picker = await mount('kc-picker', { manager: await openManager() }, LANDSCAPE);
    const requests = recordEvents(picker, 'open-model');
    await until(
      () => queryAll('[data-model] img').filter((img) => img.naturalWidth).length === MODELS.length,
    );
    await tap('IBM 3101');
    expect(requests).to.deep.equal(['ibm3101']);
    await assertAccessible();
  });

  it('marks a model that is open', async () => {
    const { manager } = await openSession('vt101');
    await manager.open(manager.setupFor('ibm3164'), { kind: 'local' });
    await mount('kc-picker', { manager }, LANDSCAPE);
    await byRole('button', 'IBM 3164 open');
  });
});

describe('<kc-notices>', () => {
  it('shows the last three as text, each once, until dismissed', async () => {
    const notices = await mount('kc-notices');
    for (const text of ['one', 'two', '<b>three', 'four', 'two']) notices.show({ text });
    await until(() => textOf(notices) === '<b>three four two');
    await tap(allByRole('button', 'Dismiss')[1]);
    expect(textOf(notices)).to.equal('<b>three two');
  });

  it('lets a plain notice expire, and keeps one with an action', async () => {
    const notices = await mount('kc-notices');
    const timers = [];
    let runs = 0;
    const { setTimeout } = window;
    stub(window, 'setTimeout', (callback) => timers.push(callback));
    notices.show({ text: 'Saved.' });
    notices.show({ text: 'Ready.', action: { label: 'Update', run: () => runs++ } });
    window.setTimeout = setTimeout;
    for (const expire of timers) expire();
    await notices.updateComplete;
    expect(textOf(notices)).to.equal('Ready. Update');
    await tap('Update');
    expect(runs).to.equal(1);
  });
});

describe('<kc-install-hint>', () => {
  for (const [device, userAgent, words] of [
    ['an iPad', 'Mozilla/5.0 (Macintosh; Intel Mac OS X 10_15_7)', 'tap Share in Safari'],
    ['Android', 'Mozilla/5.0 (Linux; Android 14)', 'tap Install app'],
  ]) {
    it(`gives the steps for ${device}`, async () => {
      stub(navigator, 'userAgent', userAgent);
      stub(navigator, 'maxTouchPoints', 5);
      await untilText(words, await mount('kc-install-hint'));
    });
  }

  it('has a button once the browser offers to install', async () => {
    await mount('kc-install-hint');
    let prompts = 0;
    dispatchEvent(Object.assign(new Event('beforeinstallprompt'), { prompt: () => prompts++ }));
    await tap('Install');
    expect(prompts).to.equal(1);
  });
});
