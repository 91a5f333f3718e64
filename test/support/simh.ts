import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { freePort, listening, runProgram, scratchFolder } from './relay-hosts.ts';

/** A PDP-11 loop that prints each character that the console reads, and a control as its letter. */
const ECHO_LOOP =
  '105737 177560 100375 113700 177562 052700 000100 105737 177564 100375 110037 177566 000763';

/** A simulated PDP-11 that echoes on its telnet console. Gives the port. */
export async function startSimh(t) {
  const port = await freePort();
  const script = join(scratchFolder(t), 'echo.ini');
  const deposits = ECHO_LOOP.split(' ').map(
    (word, n) => `d ${(0o1000 + 2 * n).toString(8)} ${word}`,
  );
  writeFileSync(script, [`set console telnet=${port}`, ...deposits, 'go 1000', ''].join('\n'));
  runProgram(t, 'pdp11', [script]);
  await listening(port);
  return port;
}
