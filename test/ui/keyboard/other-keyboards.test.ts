import { expect } from 'chai';
import { preferences } from '../../../src/session/preferences.ts';
import { showTerminal } from '../harness.ts';

describe('a hardware keyboard', () => {
  const cases = [
    [
      'an iPad’s Ctrl+C, whose keyCode is that of Return',
      { key: 'c', ctrlKey: true, keyCode: 13 },
      '\x03',
    ],
    [
      'German AltGr+8',
      { key: '[', code: 'Digit8', ctrlKey: true, altKey: true, modifierAltGraph: true },
      '[',
    ],
    ['a German Mac’s Option+L', { key: '@', code: 'KeyL', altKey: true }, '@'],
    ['the A of a French layout', { key: 'a', code: 'KeyQ' }, 'a'],
    ['a French shifted digit', { key: '1', code: 'Digit1', shiftKey: true }, '1'],
    ['Ctrl+C on a Cyrillic layout', { key: 'с', code: 'KeyC', ctrlKey: true }, '\x03'],
    ['an old iPad’s arrow', { key: 'UIKeyInputUpArrow' }, '\x1b[A'],
    ['Ctrl+Space', { key: ' ', code: 'Space', ctrlKey: true }, '\0'],
    ['F1', { key: 'F1', code: 'F1' }, '\x1bOP'],
  ];
  for (const [name, event, bytes] of cases) {
    it(`sends the right code for ${name}`, async () => {
      const { hardware, takeSent } = await showTerminal('vt101');
      expect(hardware(event)).to.equal(true);
      expect(takeSent()).to.equal(bytes);
    });
  }

  it('tells the keypad from the digits above the letters', async () => {
    const { hardware, host, takeSent } = await showTerminal('vt101');
    await host('\x1b=');
    hardware({ key: '7', code: 'Numpad7' });
    hardware({ key: '7', code: 'Digit7' });
    expect(takeSent()).to.equal('\x1bOw7');
  });

  it('leaves the system’s own shortcuts alone', async () => {
    const { hardware, takeSent } = await showTerminal('vt101');
    expect(hardware({ key: 'r', code: 'KeyR', metaKey: true })).to.equal(false);
    expect(takeSent()).to.equal('');
  });

  it('sends what a dead key composes, once', async () => {
    const { hardware, find, takeSent } = await showTerminal('vt101');
    hardware({ key: 'Dead', code: 'Backquote' });
    const { compose, end } = inputMethod(find('textarea'));
    compose('^');
    expect(takeSent()).to.equal('');
    end();
    expect(takeSent()).to.equal('^');
  });
});

describe('the system keyboard', () => {
  async function systemKeyboard() {
    preferences.set({ keyboard: 'system' });
    const shown = await showTerminal('vt101');
    shown.hardware({ key: 'Unidentified', keyCode: 229 });
    return { ...shown, ...inputMethod(shown.find('textarea')) };
  }

  it('sends a composed word once', async () => {
    const { compose, end, insert, takeSent } = await systemKeyboard();
    compose('l');
    compose('ls');
    end();
    insert(' ');
    expect(takeSent()).to.equal('ls ');
  });

  it('sends one backspace when it takes up a word again to shorten it', async () => {
    const { compose, end, takeSent } = await systemKeyboard();
    compose('abc');
    end();
    compose('ab');
    end();
    expect(takeSent()).to.equal('abc\b');
  });

  it('has a strip of the keys that it lacks', async () => {
    const { key, tap, insert, takeSent } = await systemKeyboard();
    expect(key('a')).to.equal(null);
    tap('ctrl');
    insert('c');
    tap('pf1');
    expect(takeSent()).to.equal('\x03\x1bOP');
  });

  it('stays shut unless it is chosen', async () => {
    const { tap, find } = await showTerminal('vt101');
    tap('a');
    expect(find('textarea').inputMode).to.equal('none');
  });
});

/** Changes a field as an input method does. */
function inputMethod(field) {
  const before = field.value;
  const change = (value, isComposing) => {
    field.value = value;
    field.dispatchEvent(new InputEvent('input', { isComposing }));
  };
  return {
    compose: (word) => change(before + word, true),
    end: () => field.dispatchEvent(new CompositionEvent('compositionend')),
    insert: (text) => change(field.value + text, false),
  };
}
