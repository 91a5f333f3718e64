// Runs one of our protocols against a real program, over a line that a test can damage or pace.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { PROTOCOLS } from '../../src/transfer/protocols.ts';
import { Transfer } from '../../src/transfer/transfer.ts';

export const outgoing = (name, bytes) => ({
  name,
  size: bytes.length,
  modified: 1e9,
  read: (at, length) => bytes.subarray(at, at + length),
});

/** Files in memory. `parts` has the bytes from which a file of that name is resumed. */
export function inbox(parts = {}) {
  const files = {};
  const open = ({ name }, mayResume) => {
    const pieces = mayResume && parts[name] ? [parts[name]] : [];
    return {
      length: pieces[0]?.length ?? 0,
      write(bytes) {
        pieces.push(bytes.slice());
        this.length += bytes.length;
      },
      finish: () => (files[name] = Buffer.concat(pieces)),
      isStored: () => true,
    };
  };
  return { files, open };
}

/** `job` has `files` to send, or `open` to receive with. */
export function createTransfer(name, { files, open }, line) {
  const { send, receive, cancel } = PROTOCOLS[name];
  const start = (channel) => (files ? send(channel, files, 0) : receive(channel, open, 'all.bin'));
  return new Transfer(
    { byteTime: 0.01, isSerial: false, isSevenBit: false, ...line },
    start,
    cancel,
  );
}

/** Flips or drops the bytes at these places, in turn. */
export function damaging(places) {
  let count = 0;
  return (bytes) =>
    Buffer.from(
      [...bytes].flatMap((byte) => {
        const turn = places.indexOf(count++);
        return turn < 0 ? byte : turn % 2 ? [] : byte ^ 0x24;
      }),
    );
}

/** A program on pipes. C-Kermit needs a terminal, which socat gives it. */
export function startProgram(command, cwd) {
  const argv = command.startsWith('kermit')
    ? ['socat', '-', `EXEC:${command},pty,setsid,ctty,raw,echo=0`]
    : command.split(' ');
  const program = spawn(argv[0], argv.slice(1), { cwd, stdio: ['pipe', 'pipe', 'ignore'] });
  program.stdin.on('error', () => {});
  return program;
}

/** `out` and `back` each take a function that passes bytes on, and give the one that the line calls. */
export async function runAgainst(
  program,
  name,
  job,
  { out = (pass) => pass, back = (pass) => pass, onStep, ...line } = {},
) {
  const closed = once(program, 'close');
  const transfer = createTransfer(name, job, {
    ...line,
    write: out((bytes) => program.stdin.write(bytes)),
  });
  const start = performance.now();
  let timer;
  await new Promise((resolve) => {
    const step = () => {
      clearTimeout(timer);
      transfer.advanceTo(performance.now() - start);
      onStep?.(transfer);
      if (transfer.isOver) resolve();
      else timer = setTimeout(step, transfer.channel.wakeAt - transfer.channel.now);
    };
    program.stdout.on(
      'data',
      back((bytes) => step(transfer.receive(bytes))),
    );
    step();
  });
  const [status] = await closed;
  return { failure: transfer.failure, status, ...transfer.channel.progress };
}
