import { expect } from 'chai';
import { html, LitElement } from 'lit';
import { InputError } from '../../../src/core/input-error.ts';
import { Emitter } from '../../../src/session/emitter.ts';
import { ActionRunner } from '../../../src/ui/kit/action.ts';
import { confirmAction, showDialog } from '../../../src/ui/kit/dialog.ts';
import { emit, request } from '../../../src/ui/kit/events.ts';
import { watch, whenChanged } from '../../../src/ui/kit/watch.ts';
import {
  allByRole,
  assertAccessible,
  byRole,
  fill,
  focusedElement,
  mount,
  nameOf,
  nextFrame,
  press,
  query,
  recordEvents,
  stub,
  tap,
  textOf,
  until,
  untilText,
} from '../harness.ts';

class TestHost extends LitElement {
  actions = new ActionRunner(this);
  renders = 0;

  render() {
    this.renders++;
    return html`<form @submit=${this.actions.onSubmit((fields) => this.submitted(fields))}>
        <input name="word" aria-label="Word" /><button>Go</button>
      </form>
      ${this.actions.render()}`;
  }
}
customElements.define('test-host', TestHost);

describe('ActionRunner', () => {
  it('shows progress for as long as the action runs', async () => {
    const host = await mount('test-host');
    const { promise, resolve } = Promise.withResolvers();
    const done = host.actions.run(() => promise, { progress: 'Reading…' });
    expect(textOf(await byRole('status'))).to.equal('Reading…');
    expect(host.actions.isBusy).to.equal(true);
    resolve();
    expect(await done).to.equal(true);
    await until(() => allByRole('status').length === 0);
  });

  it('shows an error as a sentence, until the next action', async () => {
    const { actions } = await mount('test-host');
    const fail = () => Promise.reject(new InputError('it is <b>empty'));
    expect(await actions.run(fail)).to.equal(false);
    await untilText('It is <b>empty.');
    await actions.run(fail, { failure: 'a.txt was not sent' });
    await untilText('a.txt was not sent: it is <b>empty.');
    await actions.run(() => {});
    await until(() => allByRole('alert').length === 0);
  });

  it('also logs an error that is a fault of the program', async () => {
    const { actions } = await mount('test-host');
    const logged = [];
    stub(console, 'error', (error) => logged.push(error.message));
    await actions.run(() => Promise.reject(new InputError('expected')));
    await actions.run(() => Promise.reject(new TypeError('unexpected')));
    await untilText('Unexpected.');
    expect(logged).to.deep.equal(['unexpected']);
  });

  it('takes a form while something else is loading', async () => {
    const submitted = [];
    const host = await mount('test-host', { submitted: ({ word }) => submitted.push(word) });
    void host.actions.run(() => new Promise(() => {}));
    await fill('Word', 'now');
    await tap('Go');
    expect(submitted).to.eql(['now']);
  });

  it('takes a form once while its action runs', async () => {
    const submissions = [];
    await mount('test-host', {
      submitted: (fields) => new Promise(() => submissions.push(fields)),
    });
    await fill('Word', 'one');
    await tap('Go');
    await tap('Go');
    expect(submissions).to.deep.equal([{ word: 'one' }]);
  });
});

describe('<kc-dialog>', () => {
  const question = { title: 'Clear it?', message: 'It cannot be undone.', action: 'Clear' };

  it('gives true for the action, and false for Cancel or Escape', async () => {
    for (const [answer, expected] of [
      [() => tap('Clear'), true],
      [() => tap('Cancel'), false],
      [() => press('Escape'), false],
    ]) {
      const confirmed = confirmAction(question);
      await byRole('dialog', 'Clear it?');
      await answer();
      expect(await confirmed).to.equal(expected);
      expect(query('kc-dialog')).to.equal(undefined);
    }
  });

  it('has buttons that a finger can hit, starts on Cancel, and gives the focus back', async () => {
    await mount('test-host');
    (await byRole('button', 'Go')).focus();
    void confirmAction({ ...question, destructive: true });
    expect((await byRole('button', 'Clear')).offsetHeight).to.be.at.least(44);
    expect(nameOf(focusedElement())).to.equal('Cancel');
    await assertAccessible();
    await press('Enter');
    await until(() => nameOf(focusedElement()) === 'Go');
  });

  it('gives the fields of its body at Enter', async () => {
    const body = html`<input name="name" aria-label="Name" />`;
    const fields = showDialog({ title: 'Rename', body, action: 'Rename' });
    await fill('Name', 'Lab');
    await press('Enter');
    expect(await fields).to.deep.equal({ name: 'Lab' });
  });

  it('is cancelled by its signal, even before it has opened', async () => {
    const controller = new AbortController();
    const early = confirmAction({ ...question, signal: controller.signal });
    controller.abort();
    const late = confirmAction({ ...question, signal: controller.signal });
    expect([await early, await late]).to.deep.equal([false, false]);
    expect(query('kc-dialog')).to.equal(undefined);
  });

  it('passes requests up through its owner, keeps keys from it, and goes with it', async () => {
    const owner = await mount('test-host');
    const [notices, keys] = ['notice', 'keydown'].map((name) => recordEvents(owner, name));
    const body = document.createElement('p');
    const closed = showDialog({ title: 'Panel', body, owner });
    await byRole('button', 'Close');
    await press('x');
    request(body, 'notice', 'Hello');
    emit(body, 'notice', 'This one does not bubble');
    owner.remove();
    expect(await closed).to.equal(undefined);
    expect([notices, keys]).to.deep.equal([['Hello'], []]);
  });
});

describe('watch', () => {
  class Counter extends Emitter {
    value = 0;
    onChange = (listener) => this.on('change', listener);
    set(value) {
      this.value = value;
      this.emit('change');
    }
  }

  async function rendersAfter(host, change) {
    await host.updateComplete;
    host.renders = 0;
    change();
    await nextFrame();
    await host.updateComplete;
    return host.renders;
  }

  it('follows the present source, and only while the host is on the page', async () => {
    const [first, second] = [new Counter(), new Counter()];
    const host = await mount('test-host', { source: first });
    watch(host, () => host.source);
    expect(await rendersAfter(host, () => first.set(1))).to.equal(1);
    Object.assign(host, { source: second }).requestUpdate();
    expect(await rendersAfter(host, () => first.set(2))).to.equal(0);
    expect(await rendersAfter(host, () => second.set(1))).to.equal(1);
    host.requestUpdate();
    host.remove();
    expect(await rendersAfter(host, () => second.set(2))).to.equal(0);
  });

  it('with whenChanged, renders once for many changes and not for an equal value', async () => {
    const counter = new Counter();
    const host = await mount('test-host');
    watch(
      host,
      () => counter,
      whenChanged(({ value }) => [value]),
    );
    expect(await rendersAfter(host, () => [1, 2, 3].forEach((n) => counter.set(n)))).to.equal(1);
    expect(await rendersAfter(host, () => counter.set(3))).to.equal(0);
  });

  it('with whenChanged, does not keep a passing value that another render showed', async () => {
    const counter = new Counter();
    const host = await mount('test-host');
    watch(
      host,
      () => counter,
      whenChanged(({ value }) => [value]),
    );
    await host.updateComplete;
    counter.set(1);
    host.requestUpdate();
    expect(await rendersAfter(host, () => counter.set(0))).to.equal(1);
  });
});
