import { expect } from 'chai';
import '../../../src/ui/app/console-bar.ts';
import { preferences } from '../../../src/session/preferences.ts';
import {
  bySelector,
  devtools,
  eventually,
  mount,
  openSession,
  query,
  queryAll,
  tap,
  untilScreen,
  untilText,
} from '../harness.ts';
import { showSession } from '../harness/session-view.ts';

const lit = () => queryAll('button.hinted').map(({ dataset }) => dataset.key);

describe('<kc-hint-line>', () => {
  it('says what holds the terminal, lights the way out, and can be turned off', async () => {
    const { keys } = await showSession('vt101');
    await keys.press('no-scroll');
    await untilText(/NO SCROLL is holding/, await bySelector('[data-hint]'));
    await eventually(() => expect(lit()).to.eql(['no-scroll']));
    preferences.set({ hints: false });
    await eventually(() => expect([query('[data-hint]'), lit()]).to.eql([undefined, []]));
  });

  it('in block mode, tells how to suit a host that expects characters, unless it is a mainframe', async () => {
    const { session, view } = await showSession('ibm3164', { inUse: { mode: 'block' } });
    const hint = await bySelector('[data-hint]');
    await untilText(/Block mode.*needs the operating mode ECHO/, hint);
    session.template = session.model.presets.tn3270.template;
    view.requestUpdate();
    await untilText(/Send sends the screen\.$/, hint);
  });

  it('gives a sequence of keys in its order', async () => {
    await showSession('vt101', { inUse: { online: false } });
    await untilText(/SET-UP and then 4 goes on line/, await bySelector('[data-hint]'));
  });

  it('confirms a store, and does not correct the key that left the menu', async () => {
    const { keys } = await showSession('qvt103');
    const hint = await bySelector('[data-hint]');
    await keys.press('ctrl+shift+set-up', 'right', 'right', 'space', 'shift+s');
    await untilText(/^Stored\./, hint);
    await keys.press('set-up');
    await untilText(/^The screen is empty/, hint);
  });

  it('in local mode, leads to Connect and not on line', async () => {
    await showSession('vt101', { choice: { kind: 'local' } });
    await untilText(/there is no host.*Connect/, await bySelector('[data-hint]'));
    expect(lit()).to.eql([]);
  });

  it('gives help mode what a key does now', async () => {
    const { keys } = await showSession('vt101');
    await keys.press('set-up');
    await tap('Help with the keys');
    await keys.press('shift+s');
    await untilText(/Now: stores the settings/);
  });
});

describe('the screen', () => {
  const text = (string) => new TextEncoder().encode(string);

  it('scrolls back, and a key brings it forward', async () => {
    const { session, keys } = await showSession('vt101', { inUse: { smoothScroll: false } });
    session.terminal.receive(text(Array.from({ length: 40 }, (_, n) => `row ${n}.`).join('\r\n')));
    await untilScreen(/^row 16\.[^]*row 39\./);
    query('kc-screen').dispatchEvent(
      new WheelEvent('wheel', { deltaY: -2000, bubbles: true, composed: true }),
    );
    await untilScreen(/^row 0\./);
    await keys.press('a');
    await untilScreen(/row 39\./);
  });

  it('follows a swipe down, and has a button back', async () => {
    const { session } = await showSession('vt101', { inUse: { smoothScroll: false } });
    session.terminal.receive(text(Array.from({ length: 40 }, (_, n) => `row ${n}.`).join('\r\n')));
    await untilScreen(/^row 16\./);
    const { left, top, height } = query('kc-screen').pictureBox;
    const touch = (type, row) => [
      'Input.dispatchTouchEvent',
      { type, touchPoints: row ? [{ x: left + 300, y: top + (row * height) / 24 }] : [] },
    ];
    await devtools(
      touch('touchStart', 2),
      touch('touchMove', 4),
      touch('touchMove', 7.5),
      touch('touchEnd'),
    );
    await untilScreen(/^row 11\./);
    await tap('Back to now');
    await untilScreen(/^row 16\./);
  });

  it('moves the cursor to a tapped field, and not to protected text', async () => {
    const { session } = await showSession('ibm3101', { inUse: { mode: 'block' } });
    const { terminal } = session;
    terminal.receive(text('\x1bL\x1b3D\x1bX )\x1b3Bname\x1bX%*\x1b3D\x1bX%4\x1b3B\x1bY !'));
    await untilScreen(/name/);
    const tapAt = (row, col) => {
      const { left, top, width, height } = query('kc-screen').pictureBox;
      const place = {
        clientX: left + ((col + 0.5) * width) / 80,
        clientY: top + ((row + 0.5) * height) / terminal.look().tube.rows,
      };
      query('kc-screen').dispatchEvent(
        new MouseEvent('click', { ...place, bubbles: true, composed: true }),
      );
      return terminal.display().cursor;
    };
    expect(tapAt(3, 30)).to.include({ row: 0, col: 1 });
    expect(tapAt(5, 15)).to.include({ row: 5, col: 11 });
  });
});

describe('<kc-console-bar>', () => {
  it('says who is there, and offers the keyboard only to a device that may take it', async () => {
    const { session } = await openSession('vt101');
    await mount('kc-console-bar', { session });
    const sharing = {
      hasKeyboard: false,
      mayTake: true,
      holder: 'Desk',
      watchers: ['Hall'],
      watcherCount: 3,
    };
    session.connection.sharing.changed(sharing);
    await untilText(/Desk has the keyboard.*Hall and 2 more.*Take the keyboard/);
    session.connection.sharing.changed({ ...sharing, mayTake: false });
    await eventually(() => expect(query('button')).to.equal(undefined));
  });
});
