import { expect } from 'chai';
import { MODELS } from '../../../src/registry.ts';
import { preferences } from '../../../src/session/preferences.ts';
import '../../../src/ui/keyboard/key-help.ts';
import { mount, nextFrame, showTerminal, until, untilText } from '../harness.ts';

describe('<kc-keyboard>', () => {
  it('acts as the finger lands, and shows the key down until it lifts', async () => {
    const { down, up, key, takeSent } = await showTerminal('vt101', { set: { autoRepeat: false } });
    down('a');
    expect(takeSent()).to.equal('a');
    await until(() => key('a').classList.contains('down'));
    up('a');
    await until(() => !key('a').classList.contains('down'));
    expect(takeSent()).to.equal('');
  });

  it('latches a tapped modifier for one key', async () => {
    const { tap, takeSent } = await showTerminal('vt101');
    tap('ctrl', 'c', 'c', 'esc');
    expect(takeSent()).to.equal('\x03c\x1b');
  });

  it('lets a latch go at a second tap', async () => {
    const { tap, takeSent } = await showTerminal('vt101');
    tap('shift', 'shift', 'a');
    expect(takeSent()).to.equal('a');
  });

  it('keeps a modifier that a second finger holds, and does not latch it afterwards', async () => {
    const { down, up, tap, takeSent } = await showTerminal('vt101');
    down('shift', 2);
    tap('a', 'b');
    up('shift', 2);
    tap('c');
    expect(takeSent()).to.equal('ABc');
  });

  it('gives a touch between two keys to the nearer', async () => {
    const { key, touchAt, takeSent } = await showTerminal('vt101');
    const pf1 = key('pf1').getBoundingClientRect();
    expect(pf1.left - key('break').getBoundingClientRect().right).to.be.above(8);
    touchAt(pf1.left - 3, pf1.top + pf1.height / 2);
    expect(takeSent()).to.equal('\x1bOP');
  });

  it('lights the legend in force, and shows a lock', async () => {
    const { tap, key } = await showTerminal('vt101');
    const shifted = () => getComputedStyle(key('1').querySelector('.shifted')).color;
    const atRest = shifted();
    tap('shift');
    await until(() => shifted() !== atRest);
    tap('shift', 'caps-lock');
    await until(() => key('caps-lock').ariaPressed === 'true');
    expect(shifted()).to.equal(atRest);
  });

  it('leaves no key stuck when the window loses the focus', async () => {
    const { down, tap, takeSent, terminal } = await showTerminal('vt101');
    down('shift', 2);
    down('x', 3);
    dispatchEvent(new Event('blur'));
    takeSent();
    terminal.act((station) => station.advance(2000));
    tap('y');
    expect(takeSent()).to.equal('y');
  });

  it('can be resized and hidden', async () => {
    const { key, find } = await showTerminal('vt101');
    const height = () => key('a').getBoundingClientRect().height;
    const full = height();
    preferences.set({ keyHeight: 70 });
    await until(() => height() !== full);
    expect(height()).to.be.closeTo(full * 0.7, 0.1);
    preferences.set({ keyboard: 'hidden' });
    await until(() => !find('kc-keyboard'));
  });

  for (const { id } of MODELS) {
    it(`has the whole ${id} layout on a tablet that lies flat`, async () => {
      const { terminal, key } = await showTerminal(id);
      const names = terminal.station.emulator.keyboard().keys.map(({ name }) => name);
      expect(names.filter((name) => !key(name)?.ariaLabel)).to.deep.equal([]);
    });

    it(`has ${id} letters of 44 pixels on an upright tablet`, async () => {
      const { key } = await showTerminal(id, { width: 820, height: 1180 });
      expect(key('a').getBoundingClientRect().width).to.be.at.least(44);
    });

    for (const [width, height] of [
      [1180, 820],
      [820, 1180],
      [390, 844],
    ]) {
      it(`keeps ${id} legends on their caps at ${width}×${height}`, async () => {
        preferences.set({ sideBlocks: 'shown' });
        const { find } = await showTerminal(id, { width, height });
        await nextFrame();
        const overflows = (legend) => {
          const range = new Range();
          range.selectNodeContents(legend);
          const [text, cap] = [range, legend.closest('button')].map((part) =>
            part.getBoundingClientRect(),
          );
          return text.width > 0 && (text.left < cap.left || text.right > cap.right);
        };
        const legends = find('kc-keyboard').shadowRoot.querySelectorAll(
          '.legend, .shifted, .front',
        );
        expect(legends.length).to.be.above(80);
        expect([...legends].filter(overflows).map((one) => one.textContent)).to.deep.equal([]);
      });
    }
  }
});

describe('<kc-key-help>', () => {
  it('tells what a key would send, and sends nothing until it is removed', async () => {
    const { element, tap, takeSent } = await showTerminal('vt101');
    const help = await mount('kc-key-help', { controller: element.controller });
    await untilText('Help is on', help);
    tap('pf2');
    await untilText(/sends ESC O Q\. On a hardware keyboard: F2/, help);
    tap('ctrl', 'c');
    await untilText(/CTRL \+ C.*sends ETX/, help);
    help.remove();
    tap('a');
    expect(takeSent()).to.equal('a');
  });
});
