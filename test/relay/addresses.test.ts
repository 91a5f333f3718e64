import assert from 'node:assert/strict';
import { test } from 'node:test';
import { localNetworkNames } from '../../src/relay/addresses.ts';

test('on Windows the Wi-Fi address comes before virtual and self-assigned ones', () => {
  const adapter = (address, mac = '3c:00:00:00:00:01') => [
    { address, mac, family: 'IPv4', internal: false },
  ];
  const names = localNetworkNames({
    Bluetooth: adapter('169.254.3.4'),
    'vEthernet (WSL)': adapter('172.20.0.1'),
    'Ethernet 2': adapter('192.168.56.1', '0a:00:27:00:00:05'),
    'Wi-Fi': adapter('192.168.1.20'),
  });
  assert.deepEqual(names.slice(0, 4), [
    '192.168.1.20',
    '172.20.0.1',
    '192.168.56.1',
    '169.254.3.4',
  ]);
});
