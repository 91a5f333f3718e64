import { characterName } from '../core/ascii.ts';

/** Breaks what `spellOut` gave into lines, and keeps each name whole. */
export function spelledLines(spelled: string, width: number): string[] {
  const lines: string[] = [];
  for (const word of spelled.match(/<\w{2,4}>|./g) ?? []) {
    const line = lines.at(-1);
    if (line !== undefined && line.length + word.length <= width) lines[lines.length - 1] += word;
    else lines.push(word);
  }
  return lines;
}

/** Received characters in a form that is safe to show: `<ESC>X`. */
export const spellOut = (text: string): string =>
  text.replace(/[^ -~]/g, (control) => `<${characterName(control.charCodeAt(0))}>`);
