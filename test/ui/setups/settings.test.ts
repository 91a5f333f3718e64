import { expect } from 'chai';
import { MODELS } from '../../../src/registry.ts';
import '../../../src/ui/setups/function-keys.ts';
import '../../../src/ui/setups/macro-row.ts';
import '../../../src/ui/setups/settings-form.ts';
import {
  assertAccessible,
  byLabel,
  byRole,
  bySelector,
  eventually,
  fill,
  mount,
  openSession,
  query,
  queryAll,
  recordEvents,
  tap,
  textOf,
  until,
  untilText,
} from '../harness.ts';

async function show(tag, model) {
  const opened = await openSession(model);
  return { ...opened, element: await mount(tag, { session: opened.session }) };
}

async function defineKey(name, text) {
  await tap(bySelector(`[data-edit="${name}"]`));
  await fill(`Text of ${name}`, text);
}

describe('<kc-settings-form>', () => {
  for (const { id } of MODELS) {
    it(`has a labelled field and a line of help for each setting of the ${id}`, async () => {
      const { session } = await show('kc-settings-form', id);
      const rows = Object.entries(session.model.settings).filter(([, it]) => !it.functionKey);
      const shown = queryAll('label').map((label) => [
        label.getRootNode().getElementById(label.htmlFor)?.id,
        [label.textContent, label.nextElementSibling.textContent],
      ]);
      expect(new Map(shown)).to.deep.equal(
        new Map(rows.map(([name, it]) => [name, [it.label, it.help]])),
      );
    });
  }

  it('changes what is in use, and stores or recalls it', async () => {
    const { session } = await show('kc-settings-form', 'vt101');
    await fill('Transmit speed', '300');
    await untilText('Stored: 9600');
    await tap('Recall');
    expect(session.settings.inUse.speed).to.equal(9600);
    await fill('Tab stops', '5,500');
    await untilText('It takes columns from 1 to 132');
    await fill('Transmit speed', '1200');
    await tap('Store');
    expect(session.setup.settings).to.deep.equal({ speed: 1200 });
    await assertAccessible();
  });

  it('finds a setting by its words', async () => {
    await show('kc-settings-form', 'vt101');
    await fill('Find a setting', 'TRANSMIT sp');
    expect(textOf()).to.include('Transmit speed').and.not.include('Answerback');
  });
});

describe('<kc-key-text>', () => {
  it('takes control characters by name, and refuses a text over its limit', async () => {
    const element = await mount('kc-key-text', { label: 'Text', limits: { maxLength: 4 } });
    const texts = recordEvents(element, 'text-change');
    await fill('Text', 'toolong');
    await untilText('This holds 4 characters at most');
    await fill('Text', 'hi<^C>');
    await tap('Add <CR> to Text');
    expect(texts).to.deep.equal(['hi\x03', 'hi\x03\r']);
  });
});

describe('<kc-function-keys>', () => {
  it('has the model’s keys and the macro keys apart', async () => {
    await show('kc-function-keys', 'qvt103');
    await untilText('Function 12');
    await tap('Macro keys');
    await untilText('Show a row of my own keys');
  });
});

describe('<kc-model-keys>', () => {
  it('shows a key that the host loads, and keeps the model’s limit', async () => {
    const { session, host } = await show('kc-model-keys', 'ibm3164');
    // Load Programmable Function Key, for F2.
    host('\x1b!="!DIR\r\x1b=');
    await untilText('F2 DIR<CR>');
    for (const name of ['F3', 'F4', 'F5', 'F6']) await defineKey(name, 'x'.repeat(64));
    await untilText(/Not saved.*room for/);
    expect(Object.keys(session.setup.settings)).to.have.length(4);
  });

  it('keeps a text that was being typed when the panel closed', async () => {
    const { session, element } = await show('kc-model-keys', 'ibm3164');
    await tap(bySelector('[data-edit="F7"]'));
    const field = Object.assign(await byLabel('Text of F7'), { value: 'ls' });
    field.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
    element.remove();
    await until(() => Object.values(session.setup.settings).includes('ls'));
  });
});

describe('<kc-macro-editor>', () => {
  it('refuses a character with no key, and masks a secret', async () => {
    const { session } = await show('kc-macro-editor', 'vt101');
    await tap(byRole('checkbox', 'Show a row of my own keys'));
    await defineKey('M1', 'sésame');
    await untilText('No key of the DEC VT101 gives é');
    await fill('Text of M1', 'Sesame');
    await tap(byRole('checkbox', 'M1 is secret'));
    await until(() => query('input[type=password]'));
    expect(textOf()).not.to.include('Sesame');
    expect(session.setup.macros.m1).to.deep.equal({ label: '', text: 'Sesame', secret: true });
  });
});

describe('<kc-macro-row>', () => {
  it('types a macro’s latest text', async () => {
    const { session, setups, sent } = await show('kc-macro-row', 'vt101');
    setups.editMacro(session.setup.id, 'm1', { label: 'Login', text: 'old' });
    setups.editMacro(session.setup.id, 'm1', { text: 'new\r' });
    await tap('Login');
    await eventually(() => expect(sent()).to.equal('new\r'));
  });
});
