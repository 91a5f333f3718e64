const FIRST_GRAPHIC = 0x40;

/** Code page 037, from 40 to FE. */
const US =
  ' \xa0âäàáãåçñ¢.<(+|&éêëèíîïìß!$*);¬-/ÂÄÀÁÃÅÇÑ¦,%_>?øÉÊËÈÍÎÏÌ`:#@\'="' +
  'Øabcdefghi«»ðýþ±°jklmnopqrªºæ¸Æ¤µ~stuvwxyz¡¿ÐÝÞ®^£¥·©§¶¼½¾[]¯¨´×' +
  '{ABCDEFGHI\xadôöòóõ}JKLMNOPQR¹ûüùúÿ\\÷STUVWXYZ²ÔÖÒÓÕ0123456789³ÛÜÙÚ';

/** Where each page differs: the characters of 037, and what it has in their places. */
const DIFFERENCES: Readonly<Record<string, [string, string]>> = {
  '037': ['', ''],
  '500': ['¢|!¬^[]', '[!]^¢¬|'],
  '273': ['ä¢|ß!¬Ä¦@~^§[]{ö}ü\\ÖÜ', '{Ä!~Ü^[ö§ß¢@¬|ä¦ü}Ö\\]'],
  '285': ['¢$~^£[¯', '$£‾¢[^~'],
  '297': ['àç¢|éè!¬¦`#@°µ~^£§[]¨{}ù\\', '@\\°!{}§^ùµ£à[`¨¢#]¬|~éè¦ç'],
  '280': ['àç¢|éèì!¬¦`#@°~^£§[]{ò}ù\\', '{\\°!]}~é^òù£§[ì¢#@¬|à¦è`ç'],
};

export const CODE_PAGE_NAMES = Object.keys(DIFFERENCES).sort();

/** The character for each code. A control code has none. */
export function codePage(name: string): (string | undefined)[] {
  const [from, to] = DIFFERENCES[name];
  return [
    ...Array<undefined>(FIRST_GRAPHIC),
    ...Array.from(US, (character) => to[from.indexOf(character)] ?? character),
  ];
}

/** German, French, Italian and British sets, by a character that gives each away, in that order. */
const NATIONAL_PAGES = [
  ['ß', '273'],
  ['¨', '297'],
  ['ò', '280'],
  ['ñ', '037'],
  ['£', '285'],
];

const ASCII = String.fromCharCode(...Array.from({ length: 95 }, (_, index) => 0x20 + index));
/** For a character that the terminal lacks, and that is no letter with an accent. */
const LOOK_ALIKES: Readonly<Record<string, string>> = {
  '¬': '^',
  '¢': 'c',
  '¦': '|',
  '£': '#',
  '‾': '~',
  '¯': '~',
  ß: 's',
  '×': 'x',
  '«': '<',
  '»': '>',
  '·': '.',
  '\xad': '-',
};
/** The lines and corners of the APL set, which a Graphic Escape selects. */
const APL: Readonly<Record<number, string>> = {
  0x85: '|',
  0xa2: '-',
  0xad: '[',
  0xbd: ']',
  0xc4: '+',
  0xc5: '+',
  0xc6: '+',
  0xc7: '+',
  0xd3: '+',
  0xd4: '+',
  0xd5: '+',
  0xd6: '+',
  0xd7: '+',
};
/** DUP and Field Mark. Other control codes are blank. */
const CONTROLS: Readonly<Record<number, string>> = { 0x1c: '*', 0x1e: ';' };

/** Between a host's EBCDIC and the codes of one terminal. */
export class Translation {
  private readonly page: (string | undefined)[];

  /** `shown` is what the terminal shows for the codes 20 to 7E. The page is the one that suits it, unless named. */
  constructor(
    private readonly shown = ASCII,
    readonly pageName = NATIONAL_PAGES.find(([sign]) => shown.includes(sign))?.[1] ?? '037',
  ) {
    this.page = codePage(pageName);
  }

  toTerminal(code: number, isApl = false): string {
    const character =
      (isApl ? APL[code] : (this.page[code] ?? CONTROLS[code])) ??
      (isApl && code !== 0x40 ? '?' : ' ');
    const found = [character, LOOK_ALIKES[character], character.normalize('NFKD')[0]].find(
      (near) => near && this.shown.includes(near),
    );
    return found ? ASCII[this.shown.indexOf(found)] : '?';
  }

  /** Undefined for a code that is no character of the page. */
  toHost(code: string): number | undefined {
    const found = this.page.indexOf(this.shown[code.charCodeAt(0) - 0x20] ?? '');
    return found < 0 ? undefined : found;
  }
}
