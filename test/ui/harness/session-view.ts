// Not part of harness.ts, since it loads every panel.
import '../../../src/ui/app/session-view.ts';
import { bySelector } from './find.ts';
import { mount } from './page.ts';
import { openSession } from './session.ts';
import { LANDSCAPE, screenRows, touchKeyboard } from './terminal.ts';
import { tap } from './user.ts';
import { until } from './wait.ts';

/** Shows a session as the app does. Takes the options of `openSession`, and a `size`. */
export async function showSession(model, { size = LANDSCAPE, ...options } = {}) {
  const opened = await openSession(model, options);
  const view = await mount(
    'kc-session-view',
    { manager: opened.manager, session: opened.session },
    size,
  );
  view.style.height = '100%';
  await bySelector('[data-key]', view);
  await until(() => screenRows(view).length > 0);
  return { ...opened, view, keys: touchKeyboard(await bySelector('kc-terminal', view)) };
}

/** Opens a panel through the menu. */
export async function openPanel(id) {
  await tap('Menu');
  if (id !== 'menu') await tap(bySelector(`[data-panel=${id}]`, await bySelector('kc-menu')));
}
