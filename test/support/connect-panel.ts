import assert from 'node:assert/strict';
import { chromium } from 'playwright-core';
import { LANDSCAPE, launchOptions } from './browser.ts';
import { eventually } from './eventually.ts';
import { openPanel } from './page.ts';

/** Waits for the indicator below the screen to match. */
export const untilLink = (page, pattern) =>
  eventually(async () => assert.match(await page.locator('button.link').innerText(), pattern));

export const untilAlert = (page, pattern) =>
  page.getByRole('alert').filter({ hasText: pattern }).waitFor();

/** Taps a button of the Connect panel, which it opens if need be. */
export async function tapInConnect(page, name) {
  await (await openConnect(page)).getByRole('button', { name }).first().click();
}

export async function openConnect(page) {
  const panel = page.locator('kc-connect');
  if (!(await panel.isVisible())) await openPanel(page, 'connect');
  return panel;
}

export async function disconnect(page) {
  await tapInConnect(page, 'Disconnect');
  await untilLink(page, /closed/);
}

export async function pairByCode(page, code, address = '') {
  const panel = await openConnect(page);
  const field = panel.getByLabel('Pairing code');
  await field.waitFor({ state: 'attached' });
  if (!(await field.isVisible())) await panel.getByText('Pair with a relay').click();
  await field.fill(code);
  await panel.getByLabel('Relay’s address').fill(address);
  await panel.getByRole('button', { name: 'Pair', exact: true }).click();
}

export const configure = (page, settings) =>
  page.locator('kc-terminal').evaluate(({ terminal }, set) => terminal.configure(set), settings);

/** Pastes into the terminal in front. */
export const paste = (page, text) =>
  page.locator('kc-terminal').evaluate((element, detail) => {
    element.dispatchEvent(new CustomEvent('paste-text', { detail }));
  }, text);

/** A Chromium with a profile on disk, as installing an app and keeping a port need. */
export async function openProfile(folder, { env = {}, args = [] } = {}) {
  return chromium.launchPersistentContext(folder, {
    ...(await launchOptions(args)),
    viewport: LANDSCAPE,
    hasTouch: true,
    env: { ...process.env, ...env },
  });
}
