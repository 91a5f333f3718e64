import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { eventually } from './eventually.ts';
import { runProgram } from './relay-hosts.ts';

export const PASSWORD = 'correct horse';

/** A private OpenSSH with one user, `guest`, who is in no real password file. */
export function openSsh(t, folder, port) {
  const path = (name) => join(folder, name);
  const hash = execFileSync('openssl', ['passwd', '-6', PASSWORD]).toString().trim();
  const users = [
    `guest:${hash}:${process.getuid()}:${process.getgid()}::${folder}:/bin/sh`,
    'sshd:*:65534:65534::/run/sshd:/bin/false',
  ];
  writeFileSync(path('passwd'), `${users.join('\n')}\n`);
  writeFileSync(path('group'), `guest:x:${process.getgid()}:\ntty:x:5:\n`);
  if (process.getuid() === 0) mkdirSync('/run/sshd', { recursive: true });
  const env = {
    LD_PRELOAD: 'libnss_wrapper.so',
    NSS_WRAPPER_PASSWD: path('passwd'),
    NSS_WRAPPER_GROUP: path('group'),
  };
  return async (hostKey, more = []) => {
    const settings = [
      `ListenAddress 127.0.0.1:${port}`,
      `HostKey ${path(hostKey)}`,
      `AuthorizedKeysFile ${path('plain.pub')} ${path('locked.pub')}`,
      ...[
        'PidFile none',
        'StrictModes no',
        'PermitRootLogin yes',
        'PrintLastLog no',
        'PrintMotd no',
      ],
      'KbdInteractiveAuthentication no',
      'AcceptEnv LC_*',
      ...more,
    ];
    // Newer releases shut out an address for a while after failed logins.
    if (!/OpenSSH_([0-8]\.|9\.[0-7])/.test(execFileSync('sh', ['-c', 'ssh -V 2>&1'])))
      settings.push('PerSourcePenalties no');
    writeFileSync(path('config'), `${settings.join('\n')}\n`);
    const sshd = runProgram(t, 'sshd', ['-D', '-e', '-f', path('config')], {
      env,
      stdio: ['ignore', 'ignore', 'pipe'],
    });
    let log = '';
    sshd.stderr.on('data', (text) => (log += text));
    await eventually(() => assert.match(log, /Server listening/));
    return sshd;
  };
}
