import { dataRows, type Display } from '../../core/display.ts';
import type { Look } from '../../core/look.ts';
import { createRow, writeText } from '../../core/screen.ts';
import { Emitter } from '../../session/emitter.ts';
import type { Terminal } from '../../session/terminal.ts';
import type { Scrollback } from '../../tools/scrollback.ts';
import type { ScreenSource } from '../screen/screen.ts';

/** The scrollback on the terminal's own screen. It holds still while the host goes on. */
export class ScrolledView extends Emitter<{ change: undefined }> implements ScreenSource {
  /** How many lines back it is. */
  back = 0;

  private readonly lines: readonly string[];

  constructor(
    private readonly terminal: Terminal,
    scrollback: Scrollback,
  ) {
    super();
    this.lines = scrollback.lines();
  }

  scrollBy(lines: number): void {
    this.back = Math.max(0, Math.min(this.back + lines, this.lines.length));
    this.emit('change', undefined);
  }

  display(): Display {
    const live = this.terminal.display();
    const { screen, dataArea, cursor } = live;
    const first = this.lines.length - this.back;
    const earlier = this.lines.slice(first, first + dataArea.rows).map((line) => {
      const row = createRow(screen.cols);
      writeText(row, 0, line);
      return row;
    });
    const rows = [...screen.rows];
    rows.splice(
      dataArea.top,
      dataArea.rows,
      ...[...earlier, ...dataRows(live)].slice(0, dataArea.rows),
    );
    return {
      ...live,
      screen: { ...screen, rows },
      cursor: { ...cursor, shape: 'none' },
      smoothScroll: undefined,
    };
  }

  look(): Look {
    return this.terminal.look();
  }

  now(): number {
    return this.terminal.now();
  }

  onChange(listener: () => void): () => void {
    return this.on('change', listener);
  }
}
