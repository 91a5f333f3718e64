import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, readlinkSync } from 'node:fs';
import { constants } from 'node:os';
import { setTimeout as sleep } from 'node:timers/promises';

/** How long a program may take to act on SIGHUP before it is killed. */
const GRACE_MS = 3000;
const POLL_MS = 200;

const HAS_PROC = existsSync('/proc/self/stat');

/**
 * Runs `hangUp`, which closes the pty of the session that `leader` leads. Then kills whatever is
 * left of the leader and the foreground job after a grace period. Background jobs get only the
 * SIGHUP that their shell sends, and tmux or screen is in another session, so those can go on.
 */
export async function endForegroundJobs(leader: number, hangUp: () => void): Promise<void> {
  // Once the pty is closed, it has no foreground group any more.
  const groups = [leader, foregroundGroupOf(leader) ?? leader];
  hangUp();
  const deadline = performance.now() + GRACE_MS;
  let remaining: number[];
  do {
    await sleep(POLL_MS);
    remaining = remainingIn(groups, leader);
  } while (remaining.length > 0 && performance.now() < deadline);
  for (const id of remaining) sendSignal(id, 'SIGKILL');
}

function foregroundGroupOf(leader: number): number | undefined {
  const status = HAS_PROC ? statusFromProc(leader) : statusFromPs(leader);
  // Just after the fork, the process is still in the relay's own group and on the relay's terminal.
  return status?.group === leader && status.foregroundGroup > 1
    ? status.foregroundGroup
    : undefined;
}

/** Ids for `kill`: single processes where /proc shows them, and otherwise whole groups. */
function remainingIn(groups: number[], leader: number): number[] {
  const liveGroups = groups.map((group) => -group).filter((id) => sendSignal(id, 0));
  if (!HAS_PROC || liveGroups.length === 0) return liveGroups;
  const pids = readProc(() => readdirSync('/proc').map(Number).filter(Number.isInteger));
  if (!pids) return liveGroups;
  return pids.filter((pid) => {
    const status = statusFromProc(pid);
    if (status?.session !== leader || !groups.includes(status.group)) return false;
    return !status.isZombie && (pid === leader || !isBackgroundCommand(pid, status));
  });
}

/**
 * A script has no job control, so what it starts with `&` stays in the foreground group. POSIX has
 * the shell start such a command with SIGINT ignored and its input from /dev/null.
 */
function isBackgroundCommand(pid: number, { ignoresInterrupt }: ProcStatus): boolean {
  return ignoresInterrupt && readProc(() => readlinkSync(`/proc/${pid}/fd/0`)) === '/dev/null';
}

interface Groups {
  group: number;
  /** The foreground process group of the process's terminal. */
  foregroundGroup: number;
}

interface ProcStatus extends Groups {
  session: number;
  isZombie: boolean;
  ignoresInterrupt: boolean;
}

function statusFromProc(pid: number): ProcStatus | undefined {
  const text = readProc(() => readFileSync(`/proc/${pid}/stat`, 'latin1'));
  if (!text) return undefined;
  // Fields are numbered as in proc(5). Field 2 is the program's name, which may hold anything.
  const fromThird = text.slice(text.lastIndexOf(')') + 2).split(' ');
  const field = (number: number): string => fromThird[number - 3];
  return {
    isZombie: field(3) === 'Z',
    group: Number(field(5)),
    session: Number(field(6)),
    foregroundGroup: Number(field(8)),
    ignoresInterrupt: (Number(field(33)) & (1 << (constants.signals.SIGINT - 1))) !== 0,
  };
}

function statusFromPs(pid: number): Groups {
  const { stdout } = spawnSync('ps', ['-o', 'pgid=', '-o', 'tpgid=', '-p', String(pid)]);
  const [group, foregroundGroup] = String(stdout).trim().split(/\s+/).map(Number);
  return { group, foregroundGroup };
}

/** Undefined for a process that has ended or is another user's. */
function readProc<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

/** False for a process or group that has ended or is another user's. */
function sendSignal(id: number, signal: NodeJS.Signals | 0): boolean {
  try {
    return process.kill(id, signal);
  } catch {
    return false;
  }
}
