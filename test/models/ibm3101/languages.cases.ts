import { scenario } from '../../support/scenario.ts';
import { at, BLOCK, cursorTo, ESC, ETX, field, HDX } from './codes.ts';

const SO = '\x0e';
const SI = '\x0f';
const VARYING_CODES = '#@[\\]^`{|}~';
const GRAPHICS = Array.from({ length: 94 }, (_, i) => String.fromCharCode(0x21 + i)).join('');

/** Each language: its characters at the varying codes, and its keys in the six places of fig. 3-5. */
const SETS = {
  us: ['#@[\\]^`{|}~', "[\\={-'"],
  uk: ['£@[\\]↑`{|}‾', '@[↑]=:'],
  french: ['£à°ç§^µéùè¨', 'à&^µ?ù'],
  german: ['#§ÄÖÜ^`äöüß', "ü+'#?ä"],
  italian: ['£§°çé^ùàòèì', 'è+ìù?à'],
  katakana: ['#@[¥]^`{|}‾', '@[¥]-:'],
};

function characterSetCase([language, [characters, places]]) {
  const everything = Array.from(
    GRAPHICS,
    (code) => characters[VARYING_CODES.indexOf(code)] ?? code,
  ).join('');
  const sent = language === 'katakana' ? GRAPHICS.toUpperCase() : GRAPHICS;
  return scenario(`the ${language} character set and keyboard`, 'app. B', { language })
    .host(VARYING_CODES)
    .type(everything)
    .expect({ rows: [characters], sent })
    .key(...Array.from(places, (key) => `alt+${key}`))
    .expect({ sent: '\0\x1b\x1c\x1d\x1e\x1f' });
}

/** Messages 1, 2, 3, 4, 5, 6, 10, 13, 14, 15, 16, 20, 21 and 25 of each list. */
const MESSAGES = [
  [
    { language: 'canadian-french', canadianMessages: 'english' },
    'CHAR MODE|BLOCK MODE|(XPARENT)|(PROGRAM)|(IN ATTR)|LOCK-SYSTEM COMMAND|LOCK-LINE CHECK 2|LOCK-MODE/SETUP CHECK|LOCK-DISABLED KEY|LOCK-FORMAT CHECK|INSERT|LOCAL|AUX ON|TEST MODE',
  ],
  [
    { language: 'canadian-french' },
    'MODE CAR|MODE BLOC|(TRANSP)|(PROGRAM)|(ATTR)|VERROU-COMM DU SYST|VERROU-ERREUR LIGNE 2|VERROU-CTL MODE/ARR|VERROU-TCHE INACTIVE|VERROU-ERREUR STRUCT|INSER|LOCAL|AUX ST|MODE TEST',
  ],
  [
    { language: 'french' },
    'MODE CAR|MODE BLOC|(TRANSP)|(PROGRAM)|(ATTR)|VERR-PAR CDE SYST|VERR-ERR TRANSM 2|VERR-ERREUR MODE|VERR-TOUCHE HF|VERR-OPER INVALIDE|INSER|LOCAL|AUX|MODE TEST',
  ],
  [
    { language: 'german' },
    'ZEICHENMOD|BLOCKMODUS|(TRNSPAR)|(PROGRAM)|(EIN ATT)|VERR.-SYSTEMBEFHL|VERR.-LEITGSPRÜFG 2|VERR.-MOD/INST PRÜFG|VERR.-UNGÜLT TASTE|VERR.-FORMATPRÜFUNG|EINFÜG|LOKAL|SEK AN|TESTMODUS',
  ],
  [
    { language: 'italian' },
    'MODO CARAT|MODO BLOCC|(TRASPAR)|(PROGRAM)|(IN ATTR)|BLOCCO-COMANDO SISTEM|BLOCCO-ERRORE LINEA-2|BLOCCO-ERR MODO/ATTIV|BLOCCO-TASTO DISABIL|BLOCCO-ERRORE TRACC|INSER|LOCAL|AUS AB|MODO PROVA',
  ],
  [
    { language: 'katakana' },
    'モジ モード|ブロック モード|(トウカ)|(プログラム)|(ソクセイ)|ロックシステム コマンド|ロックカイセン チェック2|ロックモード セットアップ チェック|ロックショウフカ キー|ロックフォーマット チェック|ソウニュウ|ローカル|ホジョ|テスト モード',
  ],
];

function messagesCase([set, list]) {
  const [
    char,
    block,
    transparent,
    program,
    attribute,
    command,
    line,
    mode,
    disabled,
    format,
    insert,
    local,
    aux,
    test,
  ] = list
    .split('|')
    .map((text) => ({ status: new RegExp(`(^| )${text.replace(/[().]/g, '\\$&')}( |$)`) }));
  return scenario(`line 25 with ${Object.values(set).join(', ')}`, 'app. C', set)
    .expect(char)
    .configure({ mode: 'block' })
    .expect(block)
    .host('\x10\x02')
    .expect(transparent)
    .host('\x10\x03')
    .key('prgm-mode')
    .expect(program)
    .key('attr')
    .expect(attribute)
    .key('reset', 'prgm-mode')
    .host(`${ESC}:`)
    .key('tab')
    .expect(command)
    .host(`${ESC};`)
    .signals({ dsr: false })
    .key('tab')
    .expect(line)
    .signals({ dsr: true })
    .key('reset', 'attr')
    .expect(mode)
    .host(`${ESC}9A`)
    .key('reset', 'print')
    .expect(disabled)
    .host(field('B'))
    .key('reset', 'space')
    .expect(format)
    .key('reset', 'ins-char')
    .expect(insert)
    .key('aux')
    .expect(aux)
    .key('local')
    .expect(local)
    .configure({ testMode: true })
    .expect(test);
}

const CANADIAN = { ...HDX, language: 'canadian-french' };
const KATAKANA = { ...HDX, language: 'katakana' };
const COMPOSITES = 'ÀÂÇÉÈÊËÎÏÔÙÛÜàâçéèêëîïôùûü';
const COMPOSITE_CODES = 'ABGIJKLOPTYZ[abgijkloptyz{';
const sandwiched = (codes) => Array.from(codes, (code) => SO + code + SI).join('');

export default [
  ...Object.entries(SETS).map(characterSetCase),
  ...MESSAGES.map(messagesCase),

  scenario('German exchanges Y and Z, but not their control codes', 'fig. 3-5', {
    language: 'german',
  })
    .key('z', 'alt+z', 'alt+y')
    .expect({ sent: 'z\x19\x1a' }),

  scenario('an unlabelled key sounds the alarm', '3.3.2.35', { language: 'italian' })
    .key('blank')
    .expect({ bells: 1, sent: '' }),

  scenario('MONO refuses the national keys', '3.3.1.7', { language: 'german', dualCase: false })
    .type('Ää')
    .expect({ sent: '[', status: /VERR.-MOD/ }),

  scenario('Canadian composites come between SO and SI', 'fig. B-2', {
    ...CANADIAN,
    dualCase: false,
  })
    .host(`a${SO}${COMPOSITE_CODES} !${SI}a`)
    .expect({ rows: [`A${COMPOSITES} ?A`] }),

  scenario('dead keys make each of them', '3.3.2.36', CANADIAN)
    .type(COMPOSITES)
    .expect({ rows: [COMPOSITES], sent: sandwiched(COMPOSITE_CODES) }),

  scenario('an accent shows and waits, and a space lets it stand alone', '3.3.2.36', CANADIAN)
    .key('shift+6')
    .expect({ rows: ['^'], ...at(1, 1), sent: '' })
    .key('space')
    .expect({ rows: ['^'], ...at(1, 2), sent: '^' }),

  scenario('a wrong letter locks, and the accent has to be keyed again', '3.3.2.36', CANADIAN)
    .key('`', 'x')
    .expect({ rows: ['`'], status: 'MODE CAR VERROU-SÉQUENCE INVAL', sent: '' })
    .key('reset', 'a', '`', 'a')
    .expect({ rows: ['aà'] }),

  scenario('so does a host that moves the cursor meanwhile', '2.9.1.3', CANADIAN)
    .key('`')
    .host('\x07')
    .expect({ status: 'MODE CAR' })
    .host('\n')
    .expect({ status: /SÉQUENCE INVAL/ }),

  scenario('Insert Character takes a shifted-out code', 'fig. 2-12', { ...CANADIAN, ...BLOCK })
    .host(`caf!${cursorTo(1, 4)}${SO}${ESC}Pi${SI}`)
    .key('send-line')
    .expect({ rows: ['café!'], sent: `caf${SO}i${SI}!${ETX}` }),

  scenario('kana are shown, and an undefined code is kept', '2.3.1', { ...KATAKANA, ...BLOCK })
    .host(`a${SO}!12]_a${SI}B`)
    .expect({ rows: ['a。アイン゜?B'] })
    .key('send-line', 'print-line')
    .expect({ sent: `A${SO}!12]_a${SI}B${ETX}`, printed: `a${SO}!12]_a${SI}B\r\n` }),

  scenario('the four shifts lock, and the keypad ignores them', '3.3.2.18', KATAKANA)
    .key('3')
    .expect({ sent: '3', status: 'モジ モード エイスウ' })
    .key('alpha-sign', '3')
    .expect({ sent: '#', status: /エイキゴウ/ })
    .key('kana', '3', 'kp-3')
    .expect({ sent: `${SO}1${SI}3`, status: /カナ$/ })
    .key('kana-sign', '3')
    .expect({ sent: `${SO}'${SI}`, status: /カナキゴウ/ })
    .key('alpha', 'a')
    .expect({ sent: 'A', rows: ['3#ア3ァA'] }),

  scenario('typed text finds its shifts, and a voiced kana is two characters', 'fig. B-3', KATAKANA)
    .type('ガAｱ')
    .expect({ rows: ['カ゛Aア'], sent: `${sandwiched('6^')}A${sandwiched('1')}` }),

  ...[{ duplex: 'full' }, HDX, BLOCK].map((set, i) =>
    scenario(`keyed SO and SI change the shift with ${JSON.stringify(set)}`, 'fig. A-1', {
      ...set,
      language: 'katakana',
    })
      .key('alt+n')
      .expect({ status: /カナ$/, sent: i < 2 ? SO : '' })
      .key('alt+o')
      .expect({ status: /エイスウ/, sent: i < 2 ? SI : '' }),
  ),

  scenario('ATTR takes the kana at codes 40 to 4F', '3.3.2.1', { ...KATAKANA, ...BLOCK })
    .key('prgm-mode', 'attr')
    .type('ツ')
    .key('prgm-mode')
    .expect({ cell: { row: 1, col: 2, protected: true } }),
];
