// Draws the icons, the first screen's pictures and the docs' screenshots from the built app.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Page } from 'playwright-core';
import { MODELS } from '../src/registry.ts';
import { LANDSCAPE, launchBrowser, PORTRAIT } from '../test/support/browser.ts';
import { serveApp } from '../test/support/page.ts';
import { ROOT } from './run.js';

/** Time for a practice host to draw its first screen. */
const SETTLE_MS = 2500;

const app = await serveApp();
const browser = await launchBrowser();
const easel = await browser.newPage();

/** Saves an image at `width` pixels. On a `ground` it keeps to the middle, where no mask cuts it. */
async function save(path: string, image: Buffer, width: number, ground = ''): Promise<void> {
  const kind = image.includes('<svg') ? 'svg+xml' : 'png';
  const source = `data:image/${kind};base64,${image.toString('base64')}`;
  const type = `image/${path.split('.').at(-1)}`;
  const drawn = await easel.evaluate(
    async ({ source, type, width, ground }) => {
      const image = Object.assign(new Image(), { src: source });
      await image.decode();
      const height = Math.round((width * image.height) / image.width);
      const canvas = Object.assign(document.createElement('canvas'), { width, height });
      const context = canvas.getContext('2d') as CanvasRenderingContext2D;
      const inset = ground ? width * 0.11 : 0;
      Object.assign(context, { fillStyle: ground || '#0000', imageSmoothingQuality: 'high' });
      context.fillRect(0, 0, width, height);
      context.drawImage(image, inset, inset, width - 2 * inset, height - 2 * inset);
      return canvas.toDataURL(type, 0.85);
    },
    { source, type, width, ground },
  );
  mkdirSync(dirname(join(ROOT, path)), { recursive: true });
  writeFileSync(join(ROOT, path), Buffer.from(drawn.split(',')[1], 'base64'));
}

async function open(id: string, viewport: typeof LANDSCAPE): Promise<Page> {
  // With reduced motion the cursor does not blink, so it is in every picture.
  const page = await browser.newPage({
    viewport,
    deviceScaleFactor: 2,
    reducedMotion: 'reduce',
    bypassCSP: true,
  });
  await page.goto(`${app.address}?model=${id}`);
  await page.locator('.link.online').waitFor();
  await page.waitForTimeout(SETTLE_MS);
  return page;
}

/** The terminal alone, with none of the app around it. */
async function cutOut(page: Page): Promise<Buffer> {
  await page.addStyleTag({ content: 'html, body { background: none !important }' });
  const restyle = (selector: string, css: string): Promise<unknown> =>
    page.locator(selector).evaluateAll((all, css) => {
      for (const element of all) element.style.cssText += css;
    }, css);
  await restyle('nav, .link', 'visibility: hidden');
  await restyle('.keyboard-top', 'border-radius: 14px 14px 0 0');
  await restyle(
    'kc-keyboard',
    'border-radius: 0 0 14px 14px; box-shadow: inset 0 0 0 5px var(--shell)',
  );
  return page.screenshot({ omitBackground: true });
}

const icon = readFileSync(join(ROOT, 'scripts/icon.svg'));
for (const size of [192, 512]) await save(`public/icons/icon-${size}.png`, icon, size);
for (const size of [180, 512])
  await save(`public/icons/maskable-${size}.png`, icon, size, '#ddd4bc');

for (const { id } of MODELS) {
  const page = await open(id, LANDSCAPE);
  await save(`docs/pictures/${id}.webp`, await page.screenshot(), 1770);
  await save(`public/pictures/${id}.webp`, await cutOut(page), 720);
  await page.close();
}
const upright = await open('ibm3101', PORTRAIT);
await save('docs/pictures/upright.webp', await upright.screenshot(), 820);

await browser.close();
await app.stop();
