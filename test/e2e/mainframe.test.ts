import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { launchBrowser } from '../support/browser.ts';
import { needs } from '../support/counterparts.ts';
import { eventually } from '../support/eventually.ts';
import { openTablet, screenRows, touchKeyboard, untilScreen } from '../support/page.ts';
import { freePort, listening, runProgram, scratchFolder } from '../support/relay-hosts.ts';
import { startRelay } from '../support/relay.ts';

const LOST_ATTENTION_MS = 15_000;
const DISK = 'TEST01 3330 10\nSYSVTOC VTOC TRK 2\nDEMO.TEXT TEXT demo.txt TRK 2 0 0 PS FB 80 800\n';

/** Hercules with the stand-alone editor ZZSA, and a disk with one data set. */
async function startZzsa(t) {
  const [cwd, port] = [scratchFolder(t), await freePort()];
  const deck = /.*zzsacard\.bin/.exec(
    execFileSync('dpkg', ['-L', 'hercules'], { encoding: 'utf8' }),
  )[0];
  const files = {
    'demo.txt': Array.from({ length: 60 }, (_, n) => `LINE ${n + 1} OF THE DEMO\n`).join(''),
    disk: DISK,
    machine: `ARCHMODE ESA/390\nMAINSIZE 16\nNUMCPU 1\nCNSLPORT 127.0.0.1:${port}\n000C 3505 ${deck} ebcdic\n00C0 3270\n0120 3330 t.3330\n`,
    start: 'ipl 00c\n',
  };
  for (const [name, text] of Object.entries(files)) writeFileSync(join(cwd, name), text);
  execFileSync('dasdload', ['disk', 't.3330', '0'], { cwd, stdio: 'pipe' });
  runProgram(t, 'hercules', ['-d', '-f', 'machine'], {
    cwd,
    env: { ...process.env, HERCULES_RC: 'start' },
  });
  await listening(port);
  const disk = () =>
    execFileSync('iconv', ['-f', 'IBM037', '-t', 'LATIN1', 't.3330'], {
      cwd,
      encoding: 'latin1',
      maxBuffer: 2 ** 24,
    });
  return { port, disk };
}

test(
  'a data set is edited by touch on a real Hercules',
  needs('hercules', 'dasdload', 'iconv', 'dpkg'),
  async (t) => {
    const browser = await launchBrowser();
    t.after(() => browser.close());
    for (const [id, enter, reset] of [
      ['ibm3164', 'send', 'ctrl+reset'],
      ['ibm3101', 'return', 'alt+r'],
      ['vt101', 'return', 'ctrl+r'],
      ['qvt103', 'return', 'ctrl+r'],
    ]) {
      await t.test(id, async (t) => {
        const { port, disk } = await startZzsa(t);
        const relay = await startRelay(['--target', `host=tn3270://127.0.0.1:${port}`]);
        t.after(relay.stop);
        const page = await openTablet(
          t,
          browser,
          relay.address.replace('#', `?model=${id}&link=host#`),
        );
        const keys = await touchKeyboard(page, id);
        const terminal = page.locator('kc-terminal');
        const answered = (pattern, limit) =>
          eventually(async () => {
            const text = (await screenRows(page)).join('\n');
            const { row, isReady } = await terminal.evaluate(({ terminal }) => ({
              row: terminal.display().cursor.row + 1,
              isReady: terminal.backlog === 0 && terminal.station.emulator.takesText(),
            }));
            assert.match(`${text}\ncursor in row ${row}`, pattern);
            assert.ok(isReady, 'the keyboard is locked');
          }, limit);
        const answer = async (text, next) => {
          await keys.type(text);
          await keys.press(enter);
          // Hercules drops an attention that comes while its device is busy. An operator then
          // presses Reset, and Enter again.
          await answered(next, LOST_ATTENTION_MS).catch(async () => {
            await keys.press(reset, enter);
            await answered(next);
          });
        };
        await untilScreen(page, /Hercules/);
        await answer('', /ZZSAPSWD/);
        await answer('zzsecret', /ZZSAPRIM/);
        await answer('2', /^(?![^]*ZZSAPRIM)[^]*ata ?set/i);
        await answer('demo.text\t\t0120', /ZZSAEDIT[^]*LINE 1 OF/);
        await keys.press('tab');
        // The text shows as it is typed. Only the host takes the cursor back to the command line.
        await answer('EDITED', /EDITED[^]*cursor in row 2$/);
        await answer('save', /Data saved/);
        await eventually(() => assert.match(disk(), /EDITED OF THE DEMO/));
      });
    }
  },
);
