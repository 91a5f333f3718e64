import { expect } from 'chai';
import { toBytes } from '../../../src/core/bytes.ts';
import { MODELS } from '../../../src/registry.ts';
import { Renderer } from '../../../src/ui/screen/renderer.ts';
import { eventually, nextFrame, showTerminal, until } from '../harness.ts';

const rowsOf = (screenPart) => Array.from(screenPart('.text').children, (row) => row.textContent);

describe('<kc-screen>', () => {
  it('has its text in the DOM, as text', async () => {
    const { host, screenPart } = await showTerminal('vt101');
    await host('<b>one</b>\r\n  two');
    expect(rowsOf(screenPart).slice(0, 3)).to.deep.equal(['<b>one</b>', '  two', '']);
  });

  it('gives a screen reader only the new line when it scrolls', async () => {
    const { host, screenPart } = await showTerminal('vt101');
    await host(Array.from({ length: 24 }, (_, n) => `line ${n}`).join('\r\n'));
    const added = [];
    new MutationObserver((changes) =>
      added.push(...changes.flatMap((change) => [...change.addedNodes])),
    ).observe(screenPart('.text'), { childList: true, subtree: true });
    await host('\r\nlast');
    expect(new Set(added.map((node) => node.textContent))).to.deep.equal(new Set(['last']));
  });

  it('draws only the rows that changed', async () => {
    const { host, screenPart } = await showTerminal('vt101');
    await host('\x1b[5;1H');
    const canvas = screenPart('canvas');
    const drawn = new Set();
    canvas.getContext('2d').putImageData = (_image, _x, _y, _left, top, _width, height) =>
      drawn.add(`${top / (canvas.height / 24) + 1}+${height / (canvas.height / 24)}`);
    await host('changed');
    expect([...drawn]).to.deep.equal(['5+1']);
  });

  it('shows text during a flood, and the last of it afterwards', async () => {
    const { terminal, screenPart } = await showTerminal('vt101');
    const flood = (page) => (terminal.receive(toBytes(`\r\npage ${page}`.repeat(24))), nextFrame());
    let page = 0;
    while (page < 10) await flood(page++);
    while (!(Number(rowsOf(screenPart)[0].slice(5)) >= 10)) await flood(page++);
    await flood('last');
    await until(() => rowsOf(screenPart).every((row) => row === 'page last'));
  });

  it('comes to the same picture when each frame has time for one row', async () => {
    const { host, terminal } = await showTerminal('vt101');
    await host(Array.from({ length: 24 }, (_, n) => `line ${n}`).join('\r\n'));
    const pictureBy = (deadline) => {
      const canvas = document.createElement('canvas');
      const options = { cellWidth: 10, cellHeight: 20, brightness: 1, contrast: 0 };
      const renderer = new Renderer(canvas, { ...options, look: terminal.look() }, 80);
      const rows = [];
      do rows.push(renderer.draw(terminal.display(), { cursorOn: true }, 1, deadline));
      while (renderer.isUnfinished);
      return { rows, picture: canvas.toDataURL() };
    };
    const [whole, hurried] = [pictureBy(Infinity), pictureBy(0)];
    expect(whole.rows).to.deep.equal([24]);
    expect(hurried.rows.filter(Boolean)).to.deep.equal(Array(24).fill(1));
    expect(hurried.picture).to.equal(whole.picture);
  });

  it('does not announce the cursor address of a 3164, which changes with every key', async () => {
    const { host, find, screenPart } = await showTerminal('ibm3164');
    await host('abc');
    const rows = [...screenPart('.text').children];
    expect(rows[24].textContent).to.match(/^ECHO .*\(001,004\)$/);
    expect(rows.filter((row) => row.ariaLive === 'off')).to.deep.equal([rows[24]]);
    expect(find('[role=status]').textContent).to.match(/^ECHO +P\.1$/);
  });

  it('does not announce the column of a QVT-103', async () => {
    const { host, find, screenPart } = await showTerminal('qvt103', { set: { statusLine: true } });
    await host('abc');
    expect(rowsOf(screenPart)[24]).to.match(/ON-LINE +COL 4 +PAGE 1/);
    expect(find('[role=status]').textContent).to.match(/^ON-LINE +PAGE 1/);
  });

  it('leaves the header of a Displaywriter, which is no status line, to be announced', async () => {
    const { screenPart } = await showTerminal('displaywriter');
    const [first, , header] = screenPart('.text').children;
    expect(header.textContent).to.contain('History Store');
    expect([first.ariaLive, header.ariaLive]).to.deep.equal(['off', null]);
  });

  it('announces the status', async () => {
    const { host, find } = await showTerminal('vt101');
    await host('\x1b[2q');
    expect(find('[role=status]').textContent).to.contain('L2');
  });

  for (const { id } of MODELS) {
    it(`keeps the whole ${id} picture in view as the window changes`, async () => {
      const { element, host, find, screenPart } = await showTerminal(id);
      await host('x\r\n'.repeat(30));
      const grid = rowsOf(screenPart);
      for (const [width, height] of [
        [820, 1180],
        [590, 820],
        [1180, 410],
      ]) {
        const { layout } = element;
        Object.assign(element.parentElement.style, { width: `${width}px`, height: `${height}px` });
        await until(() => element.layout !== layout);
        await eventually(() => {
          const picture = element.screen.pictureBox;
          expect(Math.min(picture.top, picture.left)).to.be.at.least(0);
          expect(picture.right).to.be.at.most(width);
          expect(picture.bottom).to.be.at.most(find('kc-keyboard').getBoundingClientRect().top);
          expect(rowsOf(screenPart)).to.deep.equal(grid);
        });
      }
    });
  }
});
