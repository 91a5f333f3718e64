import { expect } from 'chai';
import { forgetRelay, homeAddress, rememberRelay } from '../../../src/links/relays.ts';
import { createSetup } from '../../../src/store/manage.ts';
import { leaveGroup } from '../../../src/store/sync/group.ts';
import '../../../src/ui/sync/sync-panel.ts';
import {
  assertAccessible,
  byLabel,
  byRole,
  eventually,
  fill,
  mount,
  onCleanup,
  openManager,
  recordEvents,
  stub,
  tap,
  textOf,
  until,
  untilText,
} from '../harness.ts';

/** The relay's routes for pairing and sync. It answers `refusal` to everything while that is set. */
async function fakeRelay({ isPaired = true } = {}) {
  const { setups } = await openManager();
  const relay = { setups, version: 0 };
  const info = { name: 'pi', targets: [], token: 'token' };
  stub(globalThis, 'fetch', async (url, { method, body }) => {
    if (url.endsWith('/pair')) {
      const isRight = JSON.parse(body).secret === 'RIGHT';
      return Response.json(isRight ? info : { error: 'That code is wrong.' }, {
        status: isRight ? 200 : 403,
      });
    }
    if (url.endsWith('/invitations')) {
      const link = `${homeAddress()}#pair=RIGHT`;
      return relay.isOld
        ? new Response('', { status: 405 })
        : Response.json({ link, seconds: 900 });
    }
    if (method === 'PUT') Object.assign(relay, { blob: body, version: relay.version + 1 });
    const headers = {
      'Keyclick-Time': Date.now(),
      ...(relay.blob && { ETag: `"${relay.version}"` }),
    };
    return new Response(relay.blob, { status: relay.refusal ?? (relay.blob ? 200 : 404), headers });
  });
  if (isPaired) await rememberRelay({ ...info, address: homeAddress() });
  onCleanup(() => Promise.all([leaveGroup(setups.store), forgetRelay(homeAddress())]));
  return relay;
}

async function startGroup() {
  await mount('kc-sync-panel');
  await tap('Start a group');
  await untilText('Synced');
  return /\w{4}(-\w{4}){5}/.exec(textOf())[0];
}

async function leave() {
  await tap('Leave the group…');
  await tap('Leave');
  await byLabel('Sync code');
}

describe('<kc-sync-panel>', () => {
  it('starts a group, shows its code, and leaves it', async () => {
    const { setups } = await fakeRelay();
    expect((await startGroup()).replaceAll('-', '')).to.equal(setups.store.state.group.code);
    await byRole('img', /QR code/);
    await assertAccessible();
    await leave();
    expect(setups.store.state.group).to.equal(undefined);
  });
});

describe('<kc-group-code>', () => {
  it('says whether a scan pairs too', async () => {
    const relay = await fakeRelay();
    await startGroup();
    await untilText('A scan also pairs one new device, within 15 min');
    relay.isOld = true;
    await tap('Hide the code');
    await tap('Show the code');
    await untilText('The relay gave no pairing link');
    await byRole('img', /QR code/);
  });
});

describe('<kc-enter-group>', () => {
  it('catches a typing error, and shows what a join will change before it does', async () => {
    const { setups } = await fakeRelay();
    const id = createSetup(setups, 'vt101', 'VAX', { speed: 1200 });
    const code = await startGroup();
    await leave();
    setups.storeSettings(id, { speed: 300 });
    await fill('Sync code', (code[0] === 'A' ? 'B' : 'A') + code.slice(1));
    await tap('Join');
    await untilText('That code has a typing error');
    await fill('Sync code', code);
    await tap('Join');
    await untilText(/On this device Change VAX.*300 → 1200/i, await byRole('dialog'));
    expect(setups.get(id).settings.speed).to.equal(300);
    await tap('Make these changes');
    await eventually(() => expect(setups.get(id).settings.speed).to.equal(1200));
  });
});

describe('<kc-sync-status>', () => {
  it('offers pairing once the relay has revoked the device', async () => {
    const relay = await fakeRelay();
    await startGroup();
    relay.refusal = 401;
    await untilText('Sync failed The relay no longer knows this device');
    await byLabel('Pairing code');
  });
});

describe('<kc-sync-pairing>', () => {
  it('reports a wrong code, and pairs with a right one', async () => {
    await fakeRelay({ isPaired: false });
    const paired = recordEvents(await mount('kc-sync-pairing'), 'paired');
    await fill('Pairing code', 'WRONG');
    await tap('Pair');
    await untilText('That code is wrong.');
    await fill('Pairing code', 'RIGHT');
    await tap('Pair');
    await until(() => paired.length === 1);
  });
});

describe('<kc-qr-scanner>', () => {
  it('says why there is no picture', async () => {
    const refusal = Promise.withResolvers();
    stub(navigator.mediaDevices, 'getUserMedia', () => refusal.promise);
    const failures = recordEvents(await mount('kc-qr-scanner'), 'scan-failed');
    refusal.reject(new DOMException('', 'NotAllowedError'));
    await until(() => failures.length > 0);
    expect(failures).to.deep.equal(['The camera was not allowed. Type the code instead.']);
  });
});
