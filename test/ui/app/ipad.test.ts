import { expect } from 'chai';
import { wakeLock } from '../../../src/ui/app/wake-lock.ts';
import { saveFile } from '../../../src/ui/kit/save-file.ts';
import { nextFrame, stub, tap, until } from '../harness.ts';

describe('on an iPad', () => {
  it('a file goes to the share sheet, after a fresh tap if the first is too old', async () => {
    const shared = [];
    let isTapFresh = false;
    stub(navigator, 'standalone', true);
    stub(navigator, 'canShare', () => true);
    stub(navigator, 'share', async ({ files }) => {
      if (isTapFresh) return shared.push(files[0].name);
      isTapFresh = true;
      throw new DOMException('', 'NotAllowedError');
    });
    saveFile('a.txt', ['text'], 'text/plain');
    await tap('Save');
    await until(() => shared.length > 0);
    expect(shared).to.eql(['a.txt']);
  });

  it('a refused wake lock is asked for again at the next touch', async () => {
    let asked = 0;
    stub(navigator, 'wakeLock', { request: () => (asked++, Promise.reject(new Error('refused'))) });
    const keepAwake = wakeLock();
    keepAwake(true);
    await nextFrame();
    document.dispatchEvent(new Event('pointerup'));
    keepAwake(false);
    expect(asked).to.equal(2);
  });
});
