import { execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** The IDs that pid.codes keeps for tests. */
const ADAPTER = { name: 'Test adapter', vendor_id: 0x1209, product_id: 1, serial_number: 'T1' };
const DEVICE = '/devices/usb1/tty/ttyUSB0';

/** Gives a new Chromium profile what it stores when the user chooses the adapter for this origin. */
export function grantAdapter(profile, origin) {
  const granted = { [`${origin},*`]: { setting: { 'chosen-objects': [ADAPTER] } } };
  const preferences = {
    profile: { content_settings: { exceptions: { serial_chooser_data: granted } } },
  };
  mkdirSync(join(profile, 'Default'), { recursive: true });
  writeFileSync(join(profile, 'Default/Preferences'), JSON.stringify(preferences));
}

/** A sysfs of umockdev's kind in `root`. A program with `env` sees a pty there as a USB adapter. */
export function usbSocket(root) {
  const [device, listing] = [join(root, 'sys', DEVICE), join(root, 'sys/class/tty/ttyUSB0')];
  for (const folder of ['bus', 'class/tty'])
    mkdirSync(join(root, 'sys', folder), { recursive: true });
  let properties;

  /** Tells each udev monitor, in libudev's own message format. */
  const announce = (action) => {
    const lines = [`ACTION=${action}`, `DEVPATH=${DEVICE}`, 'SEQNUM=1', ...properties];
    const body = Buffer.from(`${lines.join('\0')}\0`);
    const header = Buffer.alloc(40);
    header.write('libudev');
    header.writeUInt32BE(0xfeedcafe, 8);
    [header.length, header.length, body.length].forEach((n, at) =>
      header.writeUInt32LE(n, 12 + 4 * at),
    );
    for (const monitor of readdirSync(root).filter((name) => name.startsWith('event'))) {
      const input = Buffer.concat([header, body]);
      execFileSync('socat', ['-u', '-', `UNIX-SENDTO:${join(root, monitor)}`], { input });
    }
  };

  return {
    env: { UMOCKDEV_DIR: root, LD_PRELOAD: 'libumockdev-preload.so.0' },
    // Under that library, Chromium's separate network process hangs at one start in twenty.
    args: ['--enable-features=NetworkServiceInProcess2'],
    plugIn(pty) {
      properties = [
        ...['SUBSYSTEM=tty', `DEVNAME=${pty}`, 'MAJOR=4', 'MINOR=64'],
        ...['ID_VENDOR_ID=1209', 'ID_MODEL_ID=0001', 'ID_MODEL_ENC=Test\\x20adapter'],
        `ID_SERIAL_SHORT=${ADAPTER.serial_number}`,
      ];
      mkdirSync(device, { recursive: true });
      writeFileSync(join(device, 'uevent'), `${properties.join('\n')}\n`);
      symlinkSync('../../../../class/tty', join(device, 'subsystem'));
      symlinkSync(`../..${DEVICE}`, listing);
      announce('add');
    },
    unplug() {
      announce('remove');
      for (const path of [listing, device]) rmSync(path, { recursive: true });
    },
  };
}
