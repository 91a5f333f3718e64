import '../../../src/ui/connect/relay-device.ts';
import { mount, stub, untilText } from '../harness.ts';

describe('<kc-relay-device>', () => {
  it('says what to run where the relay allows no hosts', async () => {
    const info = {
      name: 'Hall',
      isRestricted: false,
      allowed: [],
      serialPorts: [],
      elsewhere: [{ id: '1', target: 'vax', device: 'Desk' }],
    };
    stub(globalThis, 'fetch', async () => Response.json(info));
    const element = await mount('kc-relay-device', {
      relay: { address: 'https://relay.test/', token: 't', targets: [] },
    });
    await untilText(/vax is open on Desk.*Continue here/);
    element.renderRoot.querySelector('details').open = true;
    await untilText(/keyclick serve --allow/);
  });
});
