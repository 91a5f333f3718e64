/** What an emulator can show and understand just now. The modern-host adapter asks this. */
export interface Repertoire {
  /** It shows or prints control codes instead of obeying them, so nothing may be changed. */
  isTransparent(): boolean;
  /** Whether ESC and this character begin one of its own commands. */
  ownsEscape(code: number): boolean;
  /** What it should get in place of an ANSI control sequence, which starts with `ESC [`. */
  translate(sequence: string): string;
  /** The codes that show a character and leave the character set as it was, if it has that one. */
  spell(character: string): string | undefined;
  /** The same for a byte that is not UTF-8, if it has a use for that. */
  spellByte?(byte: number): string | undefined;
}
