/** Gives Backspace something to delete: in an empty field, a system keyboard fires no event for it. */
const PADDING = ' '.repeat(16);
const MAX_FIELD_LENGTH = 200;

/**
 * Reads a system keyboard, an input method or a dead key from the hidden field that it types into.
 * It compares the field with what was there before, so any order of composition events works.
 */
export class TextFieldReader {
  private previous = PADDING;

  constructor(
    private readonly field: HTMLTextAreaElement,
    private readonly type: (text: string) => void,
    /** False where a half-composed character, such as an accent, must not be sent. */
    private readonly followsComposition: () => boolean,
  ) {
    this.reset();
    field.addEventListener('input', (event) => this.read((event as InputEvent).isComposing));
    field.addEventListener('compositionend', () => this.read(false));
  }

  private read(isComposing: boolean): void {
    if (isComposing && !this.followsComposition()) return;
    const { value } = this.field;
    let same = 0;
    while (same < value.length && value[same] === this.previous[same]) same++;
    const typed = '\b'.repeat(this.previous.length - same) + value.slice(same).replace(/\n/g, '\r');
    this.previous = value;
    this.type(typed);
    const needsReset =
      value.length < PADDING.length || value.length > MAX_FIELD_LENGTH || value.includes('\n');
    if (!isComposing && needsReset) this.reset();
  }

  private reset(): void {
    this.field.value = this.previous = PADDING;
  }
}
