// A terminal in its own block mode: it edits locally, and the converter reads its page at each AID.
import { BlockScreen } from './block-screen.ts';
import { IBM3101, type BlockTerminal } from './block-terminals.ts';
import { after, AIDS, COLS, PA_AIDS, PF_AIDS } from './buffer.ts';
import { IBM_AIDS } from './character-keys.ts';
import { ibmAddress, type Driver, type DriverContext } from './driver.ts';

const ETX = '\x03';
const [LOCK, UNLOCK, READ_CURSOR, READ_PAGE] = ['\x1b:', '\x1b;', '\x1b5', '\x1b8'];
const CURSOR_REPLY = /^\x1bY([ -7])([ -o])$/;
/** More than a page with an attribute in every position. */
const MAX_BLOCK = 32_768;

/** What a 3101's PF keys are after each press of BREAK. */
const SHIFTS: readonly { keys: readonly (number | 'attention' | 'redraw')[]; hint?: string }[] = [
  { keys: PF_AIDS },
  { keys: PF_AIDS.slice(8), hint: 'PF1 to PF8 now give PF9 to PF16. BREAK again for more.' },
  { keys: PF_AIDS.slice(16), hint: 'PF1 to PF8 now give PF17 to PF24. BREAK again for more.' },
  {
    keys: [...PA_AIDS, AIDS.clear, AIDS.enter, 'attention', 'redraw'],
    hint: 'PF1 to PF3 now give PA1 to PA3, PF4 Clear, PF5 Enter with the cursor’s place, PF6 ATTN and PF7 a redraw.',
  },
];

export class BlockDriver implements Driver {
  readonly hasColor: boolean;
  readonly hasHighlighting: boolean;

  private readonly screen: BlockScreen;
  private block = '';
  /** The AID that waits until the page has been read. */
  private pending: number | undefined;
  private isLocked: boolean | undefined;
  private cursor: number | undefined;
  private shift = 0;

  constructor(
    private readonly context: DriverContext,
    private readonly terminal: BlockTerminal,
  ) {
    this.hasColor = this.hasHighlighting = terminal.hasColor;
    this.screen = new BlockScreen(context, terminal);
  }

  get hint(): string | undefined {
    if (!this.context.buffer.lock) return SHIFTS[this.shift].hint;
    return `The keyboard is locked until the host answers. ${this.terminal === IBM3101 ? 'BREAK' : 'Ctrl and Cancel'} frees it.`;
  }

  paint(): void {
    const { buffer, write } = this.context;
    if (this.pending !== undefined) return;
    const page = this.screen.paint();
    const isLocked = buffer.lock !== undefined;
    // Unless the screen is new or the host has moved it, the cursor stays where the user has it.
    const moves = buffer.cursor !== this.cursor || page.startsWith(this.terminal.clear);
    write(
      page +
        (moves ? `\x1bY${ibmAddress(buffer.cursor)}` : '') +
        (isLocked === this.isLocked ? '' : isLocked ? LOCK : UNLOCK),
    );
    [this.cursor, this.isLocked] = [buffer.cursor, isLocked];
  }

  receive(text: string): void {
    const blocks = (this.block + text.replace(/[\x11\x13]/g, '')).split(ETX);
    this.block = (blocks.pop() ?? '').slice(-MAX_BLOCK);
    for (const block of blocks) this.take(block);
  }

  receiveBreak(): void {
    const { buffer, interrupt } = this.context;
    if (this.terminal !== IBM3101) return interrupt();
    if (!buffer.lock && this.pending === undefined) this.shift = (this.shift + 1) % SHIFTS.length;
    this.pending = undefined;
    buffer.unlock();
  }

  private take(block: string): void {
    const key = IBM_AIDS.get(block);
    const [, row, col] = CURSOR_REPLY.exec(block) ?? [];
    if (key !== undefined)
      this.press(
        this.shift > 0
          ? SHIFTS[this.shift].keys[PF_AIDS.indexOf(key as number)]
          : (key as number | 'redraw'),
      );
    else if (row)
      this.context.buffer.cursor = this.cursor =
        (row.charCodeAt(0) - 0x20) * COLS + col.charCodeAt(0) - 0x20;
    else if (this.pending !== undefined) this.finish(this.pending, this.screen.merge(block));
    else if (this.terminal === IBM3101) this.takeSend(block);
    else this.press('redraw');
  }

  private press(key: number | 'attention' | 'redraw' | undefined): void {
    const { write, interrupt } = this.context;
    this.shift = 0;
    if (key === 'attention') interrupt();
    else if (key === AIDS.clear) this.finish(key, true);
    else if (key === 'redraw') this.finish(AIDS.none, false);
    else if (key !== undefined) {
      [this.pending, this.isLocked] = [key, true];
      write(LOCK + READ_CURSOR + READ_PAGE);
    }
  }

  /** A 3101's SEND gives the page at once, and homes the cursor without a word of where it was. */
  private takeSend(block: string): void {
    const { buffer } = this.context;
    const before = [...buffer.cells];
    // Its CLEAR key tells the host nothing, and shows only in the block that follows.
    if (buffer.fields.length > 0 && !block.includes('\x1b3') && /\r/.test(block))
      return this.press(AIDS.clear);
    // SEND LINE and SEND MSG give only a part.
    if (!this.screen.merge(block)) return this.press(AIDS.enter);
    const last = buffer.cells.findLastIndex((cell, at) => cell !== before[at] && cell.code !== 0);
    if (last >= 0) buffer.cursor = after(last);
    this.cursor = undefined;
    this.finish(AIDS.enter, true);
  }

  private finish(aid: number, isPageKnown: boolean): void {
    const { write, attention } = this.context;
    [this.pending, this.isLocked] = [undefined, undefined];
    write(this.terminal.endRead);
    if (isPageKnown) attention(aid);
    else this.screen.forget();
  }
}
