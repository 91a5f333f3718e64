import { readFileSync } from 'node:fs';
import { defineConfig } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';

/** For throughput: V8 optimises a loop around a literal, but not around an imported constant. */
export const INLINE_CONSTANTS = { inlineConst: { mode: 'all', pass: 3 } };

/** The manifest's addresses are relative, so it has to stay beside the page, under its own name. */
const copyManifest = {
  name: 'copy-manifest',
  generateBundle() {
    const fileName = 'manifest.webmanifest';
    this.emitFile({
      type: 'asset',
      fileName,
      source: readFileSync(new URL(fileName, import.meta.url)),
    });
  },
};

export default defineConfig({
  root: import.meta.dirname,
  base: './',
  cacheDir: '.cache/vite',
  logLevel: 'warn',
  build: {
    outDir: 'dist/app',
    license: { fileName: 'licenses.md' },
    target: ['safari15.4', 'chrome108', 'firefox110'],
    // The page's Content-Security-Policy allows no data: URLs.
    assetsInlineLimit: 0,
    // A browser that cannot preload modules just fetches them a little later.
    modulePreload: { polyfill: false },
    rollupOptions: { optimization: INLINE_CONSTANTS },
  },
  plugins: [
    copyManifest,
    VitePWA({
      strategies: 'injectManifest',
      srcDir: 'src/service-worker',
      filename: 'service-worker.ts',
      injectRegister: false,
      manifest: false,
      injectManifest: { globPatterns: ['**/*'], rollupFormat: 'iife' },
    }),
  ],
});
