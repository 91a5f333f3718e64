import { expect } from 'chai';
import { MODELS } from '../../../src/registry.ts';
import { preferences } from '../../../src/session/preferences.ts';
import '../../../src/ui/app/picker.ts';
import { panelsFor } from '../../../src/ui/panels.ts';
import { LANDSCAPE, mount, nextFrame, openManager, PHONE, PORTRAIT, queryAll } from '../harness.ts';
import { showSession } from '../harness/session-view.ts';
import { setViewport } from '@web/test-runner-commands';

const parentOf = (node) => node.assignedSlot ?? node.parentElement ?? node.getRootNode().host;
const lineage = (node) => (node ? [node, ...lineage(parentOf(node))] : []);
/** The terminal's own picture and caps, and what only a screen reader gets. */
const NOT_THE_APPS =
  'kc-screen, kc-keyboard, .unseen, .scroller, option, textarea, details:not([open]) > :not(summary)';

/** The part of a box that can be seen, and whether any is lost for good. A scroller or an ellipsis loses nothing. */
function seen(box, element) {
  let { left, right, top, bottom } = box;
  let [isClipped, canScroll] = [false, false];
  for (const each of lineage(element)) {
    const { overflowX, textOverflow } = getComputedStyle(each);
    if (overflowX === 'visible' || each === document.body || each === document.documentElement)
      continue;
    const edge = each.getBoundingClientRect();
    canScroll ||= overflowX === 'auto' || textOverflow === 'ellipsis';
    isClipped ||=
      !canScroll &&
      (left < edge.left - 1 ||
        right > edge.right + 1 ||
        top < edge.top - 2 ||
        bottom > edge.bottom + 2);
    [left, right, top, bottom] = [
      Math.max(left, edge.left),
      Math.min(right, edge.right),
      Math.max(top, edge.top),
      Math.min(bottom, edge.bottom),
    ];
  }
  return { left, right, top, bottom, isClipped };
}

function deepElementAt(x, y, root = document) {
  const found = root.elementFromPoint(x, y);
  return found?.shadowRoot && found.shadowRoot !== root
    ? deepElementAt(x, y, found.shadowRoot)
    : found;
}

function faults(size) {
  const found = [];
  const texts = [];
  for (const element of queryAll('*')) {
    if (!element.checkVisibility() || lineage(element).some((each) => each.matches(NOT_THE_APPS)))
      continue;
    // A bar that sticks to a scroller's edge lies over what scrolls, by design.
    const isSticky = (node) =>
      lineage(node).some((each) => getComputedStyle(each).position === 'sticky');
    for (const node of [...element.childNodes].filter(
      ({ nodeType, data }) => nodeType === Node.TEXT_NODE && data.trim(),
    )) {
      const [range, name] = [new Range(), node.data.trim().slice(0, 30)];
      range.selectNode(node);
      if (size !== PHONE && parseFloat(getComputedStyle(element).fontSize) < 11)
        found.push(`small: ${name}`);
      for (const box of range.getClientRects())
        texts.push({ ...seen(box, element), name, node, isSticky: isSticky(element) });
    }
    if (!element.matches('button, input, select')) continue;
    const { left, right, top, bottom, isClipped } = seen(element.getBoundingClientRect(), element);
    const over =
      right - left > 8 && bottom - top > 8 && deepElementAt((left + right) / 2, (top + bottom) / 2);
    if (isClipped || (over && !lineage(over).includes(element) && !isSticky(over)))
      found.push(`covered: ${element.textContent.trim() || element.ariaLabel}`);
  }
  texts.forEach((a, index) => {
    if (a.isClipped) found.push(`clipped: ${a.name}`);
    const overlaps = (b) =>
      a.node !== b.node &&
      a.isSticky === b.isSticky &&
      Math.min(a.right, b.right) - Math.max(a.left, b.left) > 1 &&
      Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 3;
    for (const b of texts.slice(0, index).filter(overlaps))
      found.push(`overlap: ${a.name} / ${b.name}`);
  });
  expect(texts.length).to.be.above(3);
  return found;
}

const settled = async () => {
  for (let frame = 0; frame < 4; frame++) await nextFrame();
};

describe('no text overlaps, is clipped or is too small, and no control is covered', () => {
  for (const size of [LANDSCAPE, PORTRAIT, PHONE]) {
    it(`the first screen at ${size.width}`, async () => {
      await setViewport(size);
      await mount('kc-picker', { manager: await openManager() }, size);
      await settled();
      expect(faults(size)).to.eql([]);
    });

    for (const { id } of MODELS) {
      it(`${id} and its panels at ${size.width}`, async () => {
        await setViewport(size);
        preferences.set({ keyboard: 'docked' });
        const { session } = await showSession(id, { size });
        const found = [];
        for (const panel of ['', 'menu', ...panelsFor(session).map((each) => each.id)]) {
          await queryAll('kc-session-view')[0].openPanel(panel);
          await settled();
          found.push(...faults(size).map((fault) => `${panel} ${fault}`));
        }
        expect(found.join('\n')).to.equal('');
      });
    }
  }
});
