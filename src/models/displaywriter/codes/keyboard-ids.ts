/** The graphics of a keyboard ID that are not letters. A `·` is a blank box of the figure. */
export interface GraphicSet {
  name: string;
  /** Fig. 28: lower and upper case at each of `VARIABLE_POSITIONS`. */
  correspondence: string;
  /** Fig. 31: the graphic at each of `VARIABLE_ASCII`. */
  sevenBit: string;
}

export const BLANK_BOX = '·';

/** Correspondence codes. A `*` marks one that follows a prefix. Each is also one key. */
export const VARIABLE_POSITIONS =
  '01 02 03 08 04 06 05 07 0B 09 32 20 35 24 37 22 38 04* 05* 06* 07*'.split(' ');

export const VARIABLE_ASCII = '!"#$%&\'()*+;<=>@[\\]^`{|}~';

// prettier-ignore
const ROWS = [
  [1,   'U.S.',                `1! 2@ 3# 4$ 5% 6¢ 7& 8* 9( 0) =+ ½¼ ;: '" ,, .. /? ²³ ][ §¶ ±°`, `!"#$%&'()*+;§=¶@[¼]¢±²½³°`],
  [2,   'U.S., 88 characters', `1! 2@ 3# 4$ 5% 6¢ 7& 8* 9( 0) =+ ½¼ ;: '" ,, .. /?`,             `!"#$%&'()*+;·=·@·¼·¢··½··`],
  [3,   'U.S. Correspondence', `1± 2@ 3# 4$ 5% 6¢ 7& 8* 9( 0) =+ ½¼ ;: '" ,, .. /?`,             `·"#$%&'()*+;·=·@·¼·¢±·½··`],
  [4,   'U.S. Correspondence', `][ 2@ 3# 4$ 5% 6¢ 7& 8* 9( 0) =+ !° ;: '" ,, .. /?`,             `!"#$%&'()*+;·=·@[·]¢····°`],
  [5,   'U.S. Correspondence', `1± 2@ 3# 4$ 5% 6¢ 7& 8* 9( 0) =+ !° ;: '" ,, .. /?`,             `!"#$%&'()*+;·=·@···¢±···°`],
  [6,   'U.S. Legal',          `][ 2¶ 3# 4$ 5% 6§ 7& 8* 9( 0) =+ !° ;: '" ,, .. /?`,             `!"#$%&'()*+;§=¶·[·]·····°`],
  [7,   'U.S. Legal',          `1° 2¶ 3# 4$ 5% 6§ 7& 8* 9( 0) =+ ][ ;: '" ,, .. /?`,             `·"#$%&'()*+;§=¶·[·]·····°`],
  [8,   'U.S. Legal',          `1° 2¶ 3# 4$ 5% 6§ 7& 8* 9( 0) =+ ½¼ ;: '" ,, .. /?`,             `·"#$%&'()*+;§=¶··¼····½·°`],
  [19,  'U.S. Accounting',     `1± 2@ 3# 4$ 5% 6¢ 7& 8* 9( 0) =+ ½¼ ;: '" ,, .. /?`,             `·"#$%&'()*+;·=·@·¼·¢±·½··`],
  [36,  'Canada (English)',    `1! 2@ 3# 4$ 5% 6¢ 7& 8* 9( 0) =+ ½¼ ;: '" ,, .. /?`,             `!"#$%&'()*+;·=·@·¼·¢··½··`],
  [67,  'U.K.',                `1! 2" 3£ 4$ 5% 6& 7' 8( 9) 0= ±° µ# ;+ @½ ,, .. /? ²³ <> :* ][`, `!"£$%&'()*+;<=>@[½]µ±²#³°`],
  [68,  'Japan (English)',     `1± 2@ 3# 4$ 5% 6¥ 7& 8£ 9( 0) =+ °* ;: '" ,, .. /?`,             `±"#$%&'()*+;·=·@£¥°······`],
  [102, 'U.S. ASCII, 88 characters', `1! 2@ 3# 4$ 5% 6^ 7& 8* 9( 0) =+ [] ;: '" ,< .> /?`,       `!"#$%&'()*+;<=>@[·]^·····`],
  [103, 'U.S. ASCII',          `1! 2@ 3# 4$ 5% 6^ 7& 8* 9( 0) =+ [] ;: '" ,, .. /? {} \\| <> \`~`, VARIABLE_ASCII],
  [119, 'Hong Kong (Latin)',   `1! 2@ 3# 4$ 5% 6£ 7& 8* 9( 0) =+ ½¼ ;: '" ,, .. /? ²³ ][ §¶ ±°`, `!"#$%&'()*+;§=¶@[¼]£±²½³°`],
] as const;

export type KeyboardId = (typeof ROWS)[number][0];

export const KEYBOARD_IDS: readonly KeyboardId[] = ROWS.map(([id]) => id);

export const GRAPHIC_SETS = Object.fromEntries(
  ROWS.map(([id, name, correspondence, sevenBit]) => [id, { name, correspondence, sevenBit }]),
) as Readonly<Record<KeyboardId, GraphicSet>>;

/** The other IDs of appendix A. Some box of each is illegible in fig. 28 or fig. 31. */
const UNREADABLE: Readonly<Record<string, readonly number[]>> = {
  'U.S. Accounting': [17, 18],
  'U.S. EBCDIC': [100, 101],
  'Puerto Rico': [24, 25],
  Germany: [26, 27, 29],
  France: [31, 32, 33, 251],
  Canada: [37, 38, 39],
  Italy: [41, 46],
  Netherlands: [42, 43],
  Spain: [44, 45],
  Switzerland: [48, 49, 50, 51],
  'Finland/Sweden': [52, 53],
  Norway: [54, 55],
  Denmark: [56, 57],
  Portugal: [62, 63],
  'U.K.': [20, 66, 253, 254],
  Japan: [69],
  Greece: [74, 75],
  'South Africa': [80, 81],
  Czechoslovakia: [82, 83, 84, 85],
  Rumania: [86, 87],
  Hungary: [90, 91],
  Poland: [93],
  Yugoslavia: [94, 95],
};

export function unreadableKeyboardName(id: number): string | undefined {
  return Object.keys(UNREADABLE).find((name) => UNREADABLE[name].includes(id));
}
