import { eastAsianWidth } from 'get-east-asian-width';
import type { Repertoire } from './repertoire.ts';

/** Each first character stands in for those after it. A stand-in may have one of its own. */
// prettier-ignore
const GROUPS = [
  '─━═┄┅┈┉╌╍╴╶╸╺╼╾⎺⎻⎼⎽▬', '│┃║┆┇┊┋╎╏╵╷╹╻╽╿▏▕', '┌┍┎┏╒╓╔╭', '┐┑┒┓╕╖╗╮', '└┕┖┗╘╙╚╰', '┘┙┚┛╛╜╝╯',
  '├┝┞┟┠┡┢┣╞╟╠', '┤┥┦┧┨┩┪┫╡╢╣', '┬┭┮┯┰┱┲┳╤╥╦', '┴┵┶┷┸┹┺┻╧╨╩', '┼┽┾┿╀╁╂╃╄╅╆╇╈╉╊╋╪╫╬',
  '▒░▓█', '█▀▄▌▐▉▊▋▅▆▇■▮', '·•∙⋅', '◆♦◈◇',
  '+┌┐└┘├┤┬┴┼±†✚', '-─‐‑‒–—―−¬', '|│¦', '!|¡‼⚠', '#▒£□☐', '*·◆●○◉★☆✱', '_▁▂▃', '/╱⁄÷∕', '\\╲',
  "'‘’‚‛′´", '"“”„‟″¨', '<≤«‹←⇐◀◄', '>≥»›→⇒➜▶►❯', '^↑▲', 'v↓▼✓✔√', 'x×✗✘✕╳', '=≠≡', '~≈', '.…', '?¿',
  'o°øœ', 'OØŒ', 'aæ', 'AÆ', 'sß', 'S§', 'c©¢', 'R®', 'E€', 'Y¥', 'uµμ', 'pπþ', 'P¶Þ', 'lł', 'LŁ', 'dđð', 'DĐÐ', 'iı',
];

const STAND_INS = new Map(
  GROUPS.flatMap(([standIn, ...others]) => others.map((other) => [other, standIn] as const)),
);

/** Marks, joiners and controls take no column on the host's idea of a terminal. */
const TAKES_NO_COLUMN = /[\p{Mn}\p{Me}\p{Cf}\p{Cc}]/u;

function standInFor(character: string): string | undefined {
  const [base] = character.normalize('NFKD');
  return STAND_INS.get(character) ?? (base === character ? undefined : base);
}

/** The codes that show the nearest character, in as many columns as the host has counted for it. */
export function nearestSpelling(repertoire: Repertoire, character: string): string {
  if (TAKES_NO_COLUMN.test(character) && character !== '\xad') return '';
  const padding = eastAsianWidth(character.codePointAt(0) ?? 0) === 2 ? ' ' : '';
  for (let next: string | undefined = character; next; next = standInFor(next)) {
    const spelling = repertoire.spell(next);
    if (spelling !== undefined) return spelling + padding;
  }
  return `?${padding}`;
}
