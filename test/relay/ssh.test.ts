import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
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
import { openSsh, PASSWORD } from '../support/sshd.ts';
import { connect, TERMINAL } from '../support/relay-link.ts';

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

  const fingerprint = execFileSync('ssh-keygen', ['-lf', path('host')])
    .toString()
    .split(' ')[1];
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
    legacy: `${url}?agent=false&legacy=true&key=${path('plain')}`,
    other: `ssh://guest@${notSsh.address}`,
  };
  const relay = await pairedRelay(t, targets, [], { env });
  const typing = (t, target, ...answers) => {
    const prompts = [];
    const askPassword = async (prompt) => answers[prompts.push(prompt) - 1];
    return Object.assign(connect(t, relay, target, { askPassword }), { prompts });
  };

  await t.test('a first fingerprint comes with the prompt, and Cancel pins nothing', async (t) => {
    const app = typing(t, 'password');
    await app.reaches('closed');
    assert.ok(app.prompts[0].endsWith(fingerprint), app.prompts[0]);
    assert.deepEqual(app.notices, []);
  });

  await t.test(
    'a key gives a shell of the terminal’s type and size, and pins the host',
    async (t) => {
      const app = typing(t, 'key');
      app.send('echo "<$TERM $LC_ALL $(stty size)>"\r');
      await app.until(/<vt10[01] C 24 80>/);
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
    const prompt = 'Passphrase for the key locked';
    assert.deepEqual(app.prompts, [prompt, `That passphrase was wrong. ${prompt}`]);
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

  await t.test('an old server needs legacy=true, and the refusal says so', async () => {
    await sshd.stop();
    const old = await startSshd('host', [
      'KexAlgorithms diffie-hellman-group14-sha1',
      'Ciphers aes128-cbc',
    ]);
    assert.match(await typing(t, 'key').reaches('closed'), /legacy=true/);
    await typing(t, 'legacy').reaches('online');
    await old.stop();
  });

  await t.test('a changed host key is refused before a password is asked for', async () => {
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
      assert.ok(app.notices.includes('127.0.0.1 says: Staff only'));
      assert.deepEqual(
        prompts.map((prompt) => prompt.split('\n')[0]),
        ['Password for guest@127.0.0.1', 'guest@127.0.0.1 asks: Look at your token. Code:'],
      );
    },
  );

  await t.test('an expired password ends the connection with advice', async (t) => {
    const app = connect(t, relay, 'expired', { askPassword: async () => PASSWORD });
    assert.match(await app.reaches('closed'), /wants a new password/);
  });
});
