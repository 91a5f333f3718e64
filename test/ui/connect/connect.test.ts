import { expect } from 'chai';
import { forgetRelay, listRelays, rememberRelay } from '../../../src/links/relays.ts';
import '../../../src/ui/connect/connect-panel.ts';
import { askPassword } from '../../../src/ui/connect/password-dialog.ts';
import {
  allByRole,
  assertAccessible,
  byLabel,
  byRole,
  fill,
  focusedElement,
  mount,
  onCleanup,
  openSession,
  press,
  recordEvents,
  stub,
  tap,
  type,
  until,
  untilText,
} from '../harness.ts';

/** Gives the list of links that the user then chooses. */
async function showSection(tag, choice = { kind: 'local' }) {
  const chosen = [];
  await mount(tag, { choice, choose: (link) => chosen.push(link) });
  return chosen;
}

describe('<kc-connect>', () => {
  it('connects to the practice host, and asks to be closed', async () => {
    const { session } = await openSession('vt101', { choice: { kind: 'local' } });
    const closings = recordEvents(await mount('kc-connect', { session }), 'close-panel');
    await untilText('No host is connected.');
    await assertAccessible();
    await tap(/Built in, works offline/);
    await untilText(/Practice host On line/i);
    expect(closings).to.have.length(1);
  });

  it('hangs up, and offers to connect again', async () => {
    const { session } = await openSession('vt101', { choice: { kind: 'practice' } });
    await mount('kc-connect', { session });
    await untilText('On line');
    await tap('Disconnect');
    await untilText('Closed');
    await tap('Connect again');
    await untilText('On line');
  });
});

describe('<kc-socket-section>', () => {
  it('refuses an address that is no WebSocket, and completes one that lacks its scheme', async () => {
    const chosen = await showSection('kc-socket-section');
    await fill(/^Address/, 'ftp://example.org');
    await tap('Open');
    await untilText('Write the address like wss://example.org/tty');
    await fill(/^Address/, ' example.org/tty#top ');
    await tap('Open');
    expect(chosen).to.deep.equal([{ kind: 'websocket', url: 'wss://example.org/tty' }]);
    expect(allByRole('alert')).to.have.length(0);
  });
});

describe('<kc-serial-section>', () => {
  const port = { getInfo: () => ({ usbVendorId: 0x403, usbProductId: 0x6001 }) };
  const serial = (ports, requestPort) =>
    Object.assign(new EventTarget(), { getPorts: async () => ports, requestPort });

  it('offers the port that is granted, with one cable option at a time', async () => {
    stub(navigator, 'serial', serial([port]));
    const chosen = await showSection('kc-serial-section');
    await tap(byLabel('RTS/CTS flow control'));
    await tap(byLabel(/^Three-wire/));
    await tap('Serial port USB 0403:6001');
    expect(chosen).to.deep.equal([{ kind: 'serial', threeWire: true }]);
  });

  it('gives advice when no port is chosen', async () => {
    stub(
      navigator,
      'serial',
      serial([], () => Promise.reject(new DOMException('', 'NotFoundError'))),
    );
    const chosen = await showSection('kc-serial-section');
    await tap(/^Choose a port/);
    await untilText('No port was chosen.');
    expect(chosen).to.deep.equal([]);
  });
});

describe('<kc-relay-section>', () => {
  const address = 'https://relay.test/';
  const info = { name: 'Museum', targets: [{ name: 'vax', kind: 'telnet' }] };

  beforeEach(() => onCleanup(() => forgetRelay(address)));

  it('pairs from a whole link, and offers the relay’s targets', async () => {
    const requests = [];
    stub(window, 'fetch', async (url, { body }) => {
      requests.push([new URL(url).origin, JSON.parse(body).secret]);
      return Response.json({ ...info, token: 'token' });
    });
    const chosen = await showSection('kc-relay-section');
    await tap('Pair');
    await untilText('Type the code that the relay printed.');
    await fill('Pairing code', `${address}#pair=SECRET`);
    await tap('Pair');
    await tap('vax Telnet');
    expect(requests).to.deep.equal([['https://relay.test', 'SECRET']]);
    expect(chosen).to.deep.equal([{ kind: 'relay', target: 'vax', relay: address }]);
    await assertAccessible();
  });

  it('says that a relay does not answer, and forgets it only when the user confirms', async () => {
    stub(window, 'fetch', () => Promise.reject(new TypeError('Failed to fetch')));
    await rememberRelay({ ...info, address, token: 'token' });
    await showSection('kc-relay-section');
    await untilText(/Cannot reach.*relay\.test/i);
    await tap('Forget');
    await tap('Cancel');
    expect(await listRelays()).to.have.length(1);
    await tap('Forget');
    await tap('Forget', await byRole('dialog', 'Forget Museum?'));
    await until(() => allByRole('group').every(({ ariaLabel }) => ariaLabel !== 'relay.test'));
    expect(await listRelays()).to.deep.equal([]);
  });
});

describe('the password prompt', () => {
  it('has the focus, hides what is typed, and gives it at Enter', async () => {
    const password = askPassword('Password for <ada>', new AbortController().signal);
    const field = await byLabel('Password for <ada>');
    expect([focusedElement() === field, field.type]).to.deep.equal([true, 'password']);
    await type(' se cret');
    await press('Enter');
    expect(await password).to.equal(' se cret');
  });

  it('goes away when the question is withdrawn', async () => {
    const controller = new AbortController();
    const password = askPassword('Password', controller.signal);
    await byRole('dialog', 'Password');
    controller.abort();
    expect(await password).to.equal(undefined);
    expect(allByRole('dialog')).to.have.length(0);
  });
});
