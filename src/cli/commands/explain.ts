import { toText } from '../../core/bytes.ts';
import { formatEntry, hexOf, type Entry } from '../../tools/monitor/entry.ts';
import { Monitor } from '../../tools/monitor/monitor.ts';
import { CAPTURE_FLAGS, openCapture } from '../capture.ts';
import { command } from '../command.ts';
import { writeLine } from '../output.ts';

function asJson(entry: Entry, showsTime: boolean): string {
  const { direction, kind, name, detail } = entry;
  const time = showsTime ? Math.round(entry.time) / 1000 : undefined;
  return JSON.stringify({ time, direction, hex: hexOf(entry), kind, name, detail });
}

export default command({
  summary: "Lists host bytes or a recording as hex and as the manual's commands, with the replies.",
  operands: ['[FILE]'],
  flags: { ...CAPTURE_FLAGS, json: { help: 'Prints each entry as a line of JSON.' } },
  async run(flags, [file]) {
    const capture = await openCapture(flags, file);
    const format = flags.json ? asJson : formatEntry;
    const print = async (entries: Entry[]): Promise<void> => {
      const lines = entries.map((entry) => format(entry, capture.isRecording));
      if (lines.length > 0) await writeLine(lines.join('\n'));
    };

    let time = 0;
    const monitor = new Monitor(() => time);
    capture.terminal.station.setObserver(monitor);
    try {
      await capture.play(async (event) => {
        await print(monitor.takeFinished());
        time = event.time;
        if (event.kind === 'key') monitor.pressed(event.stroke);
        if (event.kind === 'input') monitor.sent(toText(event.bytes));
      });
    } finally {
      monitor.end();
      await print(monitor.list());
    }
  },
});
