import { expect } from 'chai';
import { queryAll } from './find.ts';
import { PHONE } from './terminal.ts';

const parentOf = (node) => node.assignedSlot ?? node.parentElement ?? node.getRootNode().host;
const lineage = (node) => (node ? [node, ...lineage(parentOf(node))] : []);
/** The terminal's own picture and caps, and what only a screen reader gets. */
const NOT_THE_APPS =
  'kc-screen, kc-keyboard, .unseen, option, textarea, details:not([open]) > :not(summary)';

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

/** What is wrong with the text and controls on the page, or in the open dialog. */
export function faults(size) {
  const found = [];
  const texts = [];
  for (const element of queryAll('*', queryAll('kc-dialog').at(-1))) {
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
  expect(texts.length).to.be.above(1);
  return [...found, ...hintFaults()];
}

export const hintFaults = () =>
  queryAll('[data-hint]')
    .filter(({ scrollHeight, clientHeight }) => scrollHeight > clientHeight + 1)
    .map(({ innerText }) => `clipped hint: ${innerText}`);

/** Legends and labels that leave their key or lie on each other, and labels that are too small. */
export function keyFaults(size) {
  const keys = queryAll('[data-key]:not(.l-shaped)');
  expect(keys.length).to.be.above(40);
  return keys.flatMap((key) => {
    const edge = key.getBoundingClientRect();
    const texts = [...key.querySelectorAll('.fitted')]
      .filter((text) => text.textContent && text.checkVisibility({ visibilityProperty: true }))
      .map((text) => {
        const range = new Range();
        range.selectNodeContents(text);
        const { left, right, top, bottom } = range.getBoundingClientRect();
        const fontSize = parseFloat(getComputedStyle(text).fontSize);
        // A line's box is higher than its letters.
        const spare = fontSize * 0.2;
        return { left, right, top: top + spare, bottom: bottom - spare, fontSize, text };
      });
    return texts.flatMap((a, index) => {
      const name = `${key.dataset.key}: ${a.text.textContent}`;
      const isOutside =
        a.left < edge.left || a.right > edge.right || a.top < edge.top || a.bottom > edge.bottom;
      const isSmall = size !== PHONE && a.text.closest('.strip-label') && a.fontSize < 11;
      const overlaps = (b) =>
        Math.min(a.right, b.right) - Math.max(a.left, b.left) > 1 &&
        Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 1;
      return [
        isOutside && `clipped: ${name}`,
        isSmall && `small: ${name}`,
        texts.slice(0, index).some(overlaps) && `overlap: ${name}`,
      ].filter(Boolean);
    });
  });
}
