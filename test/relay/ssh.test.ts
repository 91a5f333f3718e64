import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import ssh2 from 'ssh2';
import { needs } from '../support/counterparts.ts';
import { eventually } from '../support/eventually.ts';
import {
  freePort,
  listenOnLoopback,
  pairedRelay,
  processProbe,
  runProgram,
  scratchFolder,
  tcpHost,
} from '../support/relay-hosts.ts';
import { connect, TERMINAL } from '../support/relay-link.ts';

const PASSWORD = 'correct horse';

/** A private OpenSSH with one user, `guest`, who is in no real password file. */
function openSsh(t, folder, port) {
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
  return async (hostKey) => {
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

test('OpenSSH', needs('sshd', 'ssh-keygen', 'ssh-agent', 'openssl'), async (t) => {
  const folder = scratchFolder(t);
  const path = (name) => join(folder, name);
  for (const name of ['host', 'new-host', 'plain', 'locked', 'stranger']) {
    const passphrase = name === 'locked' ? 'open sesame' : '';
    execFileSync('ssh-keygen', [
      '-q',
      '-t',
      'ed25519',
      '-a',
      '1',
      '-N',
      passphrase,
      '-f',
      path(name),
    ]);
  }
  const env = { SSH_AUTH_SOCK: path('agent') };
  runProgram(t, 'ssh-agent', ['-D', '-a', env.SSH_AUTH_SOCK]);
  await eventually(() => assert.ok(existsSync(env.SSH_AUTH_SOCK)));
  execFileSync('ssh-add', ['-q', path('plain')], { env: { ...process.env, ...env } });

  const port = await freePort();
  const startSshd = openSsh(t, folder, port);
  const sshd = await startSshd('host');
  const notSsh = await tcpHost(t);
  const url = `ssh://guest@127.0.0.1:${port}`;
  const targets = {
    key: `${url}?agent=false&key=${path('plain')}`,
    locked: `${url}?agent=false&key=${path('locked')}`,
    agent: `${url}?term=vt100`,
    password: `${url}?agent=false&key=${path('stranger')}`,
    other: `ssh://guest@${notSsh.address}`,
  };
  const relay = await pairedRelay(t, targets, [], { env });
  const typing = (t, target, ...answers) => {
    const prompts = [];
    const askPassword = async (prompt) => answers[prompts.push(prompt) - 1];
    return Object.assign(connect(t, relay, target, { askPassword }), { prompts });
  };

  await t.test(
    'a key gives a shell of the terminal’s type and size, and pins the host',
    async (t) => {
      const app = typing(t, 'key');
      app.send('echo "<$TERM $LC_ALL $(stty size)>"\r');
      await app.until(/<vt101 C 24 80>/);
      const fingerprint = execFileSync('ssh-keygen', ['-lf', path('host')])
        .toString()
        .split(' ')[1];
      assert.ok(app.notices[0].includes(fingerprint), app.notices[0]);
      app.link.terminalChanged({ ...TERMINAL, rows: 14, cols: 132 });
      app.send("stty size; head -c 300000 /dev/zero | tr '\\0' y; exit\r");
      assert.equal(await app.reaches('closed'), 'The host closed the connection.');
      assert.match(app.text, /14 132\r\ny{300000}/);
    },
  );

  await t.test('the agent logs in, and Disconnect logs out', async (t) => {
    const app = typing(t, 'agent');
    const shell = processProbe(t);
    app.send(`exec 3>${shell.path}; echo $$ >&3; echo "<$TERM>"\r`);
    await app.until(/<vt100>/);
    await shell.starts();
    assert.deepEqual([app.prompts, app.notices], [[], []]);
    app.link.close();
    await shell.ends();
  });

  await t.test('a locked key’s passphrase is asked for', async (t) => {
    const app = typing(t, 'locked', 'wrong', 'open sesame');
    await app.reaches('online');
    assert.deepEqual(app.prompts, Array(2).fill('Passphrase for the key locked'));
  });

  await t.test('a password is asked for, again if it is wrong, and never stored', async (t) => {
    const app = typing(t, 'password', 'wrong', PASSWORD);
    await app.reaches('online');
    const prompt = 'Password for guest@127.0.0.1';
    assert.deepEqual(app.prompts, [prompt, `That was not accepted. ${prompt}`]);
    const files = readdirSync(relay.data, { recursive: true }).map((name) =>
      join(relay.data, name),
    );
    const stored = files
      .filter((file) => statSync(file).isFile())
      .map((file) => readFileSync(file));
    assert.ok(
      ![...stored, relay.log(), JSON.stringify(app.link.checkpoint())].join().includes(PASSWORD),
    );
  });

  await t.test('three wrong passwords, or none, end the connection', async (t) => {
    assert.match(
      await typing(t, 'password', 'a', 'b', 'c').reaches('closed'),
      /did not let guest log in\. It did not accept the key or the password\./,
    );
    assert.equal(await typing(t, 'password').reaches('closed'), 'No password was given.');
  });

  await t.test('a host that is not ssh ends the connection, and not the relay', async (t) => {
    const app = typing(t, 'other');
    (await notSsh.call()).stream.end(`SSH-2.0-x\r\n${'\xff'.repeat(64)}`, 'latin1');
    assert.match(await app.reaches('closed'), /ssh to 127.* failed/);
  });

  await t.test('a changed host key is refused before a password is asked for', async () => {
    await sshd.stop();
    await startSshd('new-host');
    const app = typing(t, 'password', PASSWORD);
    const reason = await app.reaches('closed');
    assert.match(reason, /host key .* has changed/);
    assert.deepEqual(app.prompts, []);
    rmSync(/delete (\S+) on the relay/.exec(reason)[1]);
    await typing(t, 'key').reaches('online');
  });
});

// OpenSSH needs PAM for a second factor, and never asks for a change of password in this way.
test('a host that wants more than a password', needs('ssh-keygen'), async (t) => {
  const key = join(scratchFolder(t), 'host');
  execFileSync('ssh-keygen', ['-q', '-t', 'ed25519', '-N', '', '-f', key]);
  const logIn = (attempt) => {
    if (attempt.method === 'none') return attempt.reject(['password']);
    if (attempt.username === 'expired') return attempt.requestChange('Expired', () => {});
    if (attempt.method === 'password') return attempt.reject(['keyboard-interactive'], true);
    attempt.prompt('Code:', 'Token', 'Look at your token.', () => attempt.accept());
  };
  const giveShell = (accept) =>
    accept()
      .on('pty', (agree) => agree())
      .on('shell', (open) => open());
  const server = new ssh2.Server(
    { hostKeys: [readFileSync(key)], banner: 'Staff only' },
    (client) =>
      client
        .on('authentication', logIn)
        .on('session', giveShell)
        .on('error', () => {}),
  );
  const { port } = await listenOnLoopback(t, (socket) => server.injectSocket(socket));
  const relay = await pairedRelay(t, {
    twice: `ssh://guest@127.0.0.1:${port}?agent=false`,
    expired: `ssh://expired@127.0.0.1:${port}?agent=false`,
  });

  await t.test(
    'its banner and instructions are shown, and a first factor is no failure',
    async (t) => {
      const prompts = [];
      const app = connect(t, relay, 'twice', {
        askPassword: async (text) => `${prompts.push(text)}`,
      });
      await app.reaches('online');
      assert.equal(app.notices.at(-1), '127.0.0.1 says: Staff only');
      assert.deepEqual(prompts, [
        'Password for guest@127.0.0.1',
        'guest@127.0.0.1 asks: Look at your token. Code:',
      ]);
    },
  );

  await t.test('an expired password ends the connection with advice', async (t) => {
    const app = connect(t, relay, 'expired', { askPassword: async () => PASSWORD });
    assert.match(await app.reaches('closed'), /wants a new password/);
  });
});
