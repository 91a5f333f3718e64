import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import {
  closeSync,
  constants,
  existsSync,
  mkdtempSync,
  openSync,
  readFileSync,
  readSync,
  realpathSync,
  rmSync,
} from 'node:fs';
import { connect, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { SerialPort } from 'serialport';
import { findProgram } from './counterparts.ts';
import { eventually } from './eventually.ts';
import { startRelay } from './relay.ts';

export function scratchFolder(t) {
  const folder = mkdtempSync(join(tmpdir(), 'keyclick-'));
  const remove = () => rmSync(folder, { recursive: true, force: true });
  t.after(() => {
    try {
      remove();
    } catch {
      // A program still writes here, and a later hook stops it. A hook that throws would skip that.
      process.once('exit', remove);
    }
  });
  return folder;
}

/** A relay with these targets and one paired device, until the test ends. */
export async function pairedRelay(t, targets, args = [], options = {}) {
  const flags = Object.entries(targets).flatMap(([name, url]) => ['--target', `${name}=${url}`]);
  const relay = await startRelay([...flags, ...args], options);
  t.after(relay.stop);
  return { ...relay, token: await relay.pair() };
}

/** Records what a stream reads. In `text` and `send` each character is one byte. */
function farEnd(stream) {
  const end = {
    stream,
    text: '',
    isClosed: false,
    send: (text) => stream.write(Buffer.from(text, 'latin1')),
    until: (text) => eventually(() => assert.equal(end.text, text)),
    closes: () => eventually(() => assert.ok(end.isClosed, 'the connection is still open')),
  };
  stream.on('data', (bytes) => (end.text += bytes.toString('latin1')));
  stream.on('close', () => (end.isClosed = true)).on('error', () => {});
  return end;
}

export async function listenOnLoopback(t, accept) {
  const sockets = new Set();
  const server = createServer({ noDelay: true }, (socket) => {
    sockets.add(socket.on('close', () => sockets.delete(socket)).on('error', () => {}));
    accept(socket);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  t.after(() => {
    server.close();
    for (const socket of sockets) socket.destroy();
  });
  return { port: server.address().port, sockets };
}

/** A TCP server that records each connection. `call(n)` waits for the nth. */
export async function tcpHost(t) {
  const calls = [];
  const { port } = await listenOnLoopback(t, (socket) => calls.push(farEnd(socket)));
  const call = (n = 0) => eventually(() => calls[n] ?? assert.fail(`call ${n} has not come`));
  return { port, address: `127.0.0.1:${port}`, calls, call };
}

/**
 * A bad network in front of a relay. `cutAfter()` gives how many bytes the next socket carries.
 * While `isDown` no socket gets through, and `freeze()` silences the open ones without closing them.
 */
export async function badNetwork(t, relay, cutAfter = () => Infinity) {
  const network = { isDown: false, opened: 0, cuts: 0 };
  const frozen = new WeakSet();
  const { port, sockets } = await listenOnLoopback(t, (near) => {
    if (network.isDown) return near.destroy();
    network.opened++;
    const far = connect({ host: '127.0.0.1', port: new URL(relay.base).port, noDelay: true });
    t.after(() => far.destroy());
    let left = cutAfter();
    const carry = (from, to) => {
      from.on('error', () => {}).on('close', () => frozen.has(near) || to.destroySoon());
      from.on('data', (bytes) => {
        if (frozen.has(near) || left < 0) return;
        to.write(bytes.subarray(0, Math.min(left, bytes.length)));
        if ((left -= bytes.length) >= 0) return;
        network.cuts++;
        from.destroy();
      });
    };
    carry(near, far);
    carry(far, near);
  });
  return Object.assign(network, {
    base: `http://127.0.0.1:${port}/`,
    token: relay.token,
    cut: () => sockets.forEach((socket) => socket.destroy()),
    freeze: () => sockets.forEach((socket) => frozen.add(socket)),
  });
}

export async function freePort() {
  const server = createServer();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** Waits for a server without connecting to it, since some accept only one connection. */
export function listening(port) {
  const entry = new RegExp(`:${port.toString(16).toUpperCase().padStart(4, '0')} 0+:0000 0A`);
  const tables = ['tcp', 'tcp6'].map((name) => `/proc/net/${name}`).filter(existsSync);
  return eventually(() => assert.match(tables.map((file) => readFileSync(file)).join(), entry));
}

/** Runs a real program until the test ends, or until `stop()`. */
export function runProgram(t, name, args, options = {}) {
  const child = spawn(findProgram(name), args, { stdio: 'ignore', ...options });
  const exited = once(child, 'exit');
  const stop = (signal = 'SIGKILL') => (child.kill(signal), exited);
  t.after(() => stop());
  return { pid: child.pid, stderr: child.stderr, stop };
}

/**
 * Follows a process that opens the FIFO at `path` and writes its id there. The FIFO reaches its end
 * when that process does, which needs no /proc and is not misled by a zombie.
 */
export function processProbe(t) {
  const path = join(scratchFolder(t), 'fifo');
  execFileSync('mkfifo', [path]);
  const fd = openSync(path, constants.O_RDONLY | constants.O_NONBLOCK);
  let written = '';
  const isRunning = () => {
    const buffer = Buffer.alloc(64);
    try {
      for (let length; (length = readSync(fd, buffer));) written += buffer.subarray(0, length);
      return false;
    } catch (error) {
      if (error.code !== 'EAGAIN') throw error;
      return true;
    }
  };
  t.after(() => {
    if (isRunning() && parseInt(written) > 0) process.kill(parseInt(written), 'SIGKILL');
    closeSync(fd);
  });
  return {
    path,
    isRunning,
    starts: () => eventually(() => assert.ok(isRunning() && written, 'it has not started')),
    ends: () => eventually(() => assert.ok(!isRunning(), 'it is still running')),
  };
}

/** A serial cable: two ptys joined by socat. `path` is one end, and `far` records the other. */
export async function serialCable(t) {
  const folder = scratchFolder(t);
  const [path, farPath] = ['near', 'far'].map((name) => join(folder, name));
  const ends = [path, farPath].map((link) => `pty,raw,echo=0,link=${link}`);
  const socat = runProgram(t, 'socat', ends);
  await eventually(() => assert.ok(existsSync(path) && existsSync(farPath)));
  const port = new SerialPort({ path: farPath, baudRate: 9600 });
  await once(port, 'open');
  const closeFar = () => new Promise((resolve) => port.close(resolve));
  t.after(closeFar);
  const unplug = () => closeFar().then(() => socat.stop());
  return { path, device: realpathSync(path), far: farEnd(port), unplug };
}

export const EVERY_BYTE = String.fromCharCode(...Array(256).keys());
