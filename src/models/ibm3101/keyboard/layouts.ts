import type { Language } from '../settings.ts';
import { KANA_SHIFTS, type KanaShift } from '../state.ts';

// The 48 graphic keys, in four rows. A key is its characters, unshifted first; a lone letter also
// gives its capital, and an empty place is an unlabelled key. Fig. 3-5 fixes six keys of each
// national layout. The rest follow that country's typewriter.
const US = [
  '`~ 1! 2@ 3# 4$ 5% 6^ 7& 8* 9( 0) -_ =+',
  'q w e r t y u i o p [] \\|',
  'a s d f g h j k l ;: \'" {}',
  '<> z x c v b n m ,, .. /?',
];

const KATAKANA = [
  '^‾ヘ 1!ヌ 2"フ 3#アァ 4$ウゥ 5%エェ 6&オォ 7\'ヤャ 8(ユュ 9)ヨョ 00ワヲ -=ホ ¥|ー',
  'QQタ WWテ EEイィ RRス TTカ YYン UUナ IIニ OOラ PPセ @`゛ [{゜「',
  'AAチ SSト DDシ FFハ GGキ HHク JJマ KKノ LLリ ;+レ :*ケ ]}ム」',
  '__ロ ZZツッ XXサ CCソ VVヒ BBコ NNミ MMモ ,<ネ、 .>ル。 /?メ・',
];

const LAYOUTS: Readonly<Record<Language, readonly string[]>> = {
  us: US,
  uk: [
    ' 1! 2" 3£ 4$ 5% 6& 7\' 8( 9) 0_ -= ↑‾',
    'q w e r t y u i o p @` [{',
    'a s d f g h j k l ;+ :* ]}',
    '\\| z x c v b n m ,< .> /?',
  ],
  french: [
    ' 1! 2" 3§ 4$ 5% 6+ 7/ 8( 9) 0= \'? ^¨',
    'q w e r t y u i o p àç &*',
    'a s d f g h j k l éè ù° µ£',
    '<> z x c v b n m ,; .: -_',
  ],
  german: [
    ' 1! 2" 3§ 4$ 5% 6& 7/ 8( 9) 0= ß? \'`',
    'q w e r t z u i o p üÜ +*',
    'a s d f g h j k l öÖ äÄ #^',
    '<> y x c v b n m ,; .: -_',
  ],
  italian: [
    ' 1! 2" 3£ 4$ 5% 6& 7/ 8( 9) 0= \'? ì^',
    'q w e r t y u i o p èé +*',
    'a s d f g h j k l òç à° ù§',
    '<> z x c v b n m ,; .: -_',
  ],
  'canadian-french': [...US.slice(0, 3), '<> z x c v b n m ,¸ .¨ /?'],
  katakana: KATAKANA,
};

export const layoutOf = (language: Language): string[][] =>
  LAYOUTS[language].map((row) => row.split(' '));

const KANA_KEYS = new Map(
  layoutOf('katakana')
    .flat()
    .map((characters) => [characters[0].toLowerCase(), characters]),
);

/** What a graphic key of the Katakana keyboard gives. A key with no small kana gives its large one. */
export function kanaCharacter(key: string, shift: KanaShift): string | undefined {
  const characters = KANA_KEYS.get(key);
  return characters && (characters[KANA_SHIFTS.indexOf(shift)] ?? characters.at(-1));
}

/** As the terminal has them: a voiced kana is two characters, and half-width forms are the same. */
export function spellKana(text: string): string {
  return text.replace(/[\u30a1-\u30fa\uff61-\uff9f]/g, (kana) =>
    kana.normalize('NFKD').replace('\u3099', '゛').replace('\u309a', '゜'),
  );
}

/** The key and shift for each character of its spelling, if the Katakana keyboard has them all. */
export function kanaKeysFor(character: string): { key: string; shift: KanaShift }[] | undefined {
  const spelling = Array.from(
    spellKana(character.replace(/[a-z]/, (small) => small.toUpperCase())),
  );
  const places = spelling.flatMap((part) => {
    const [key, characters] = [...KANA_KEYS].find(([, cap]) => cap.includes(part)) ?? [];
    return key && characters ? { key, shift: KANA_SHIFTS[characters.indexOf(part)] } : [];
  });
  return places.length === spelling.length ? places : undefined;
}
