import type { Language, Settings } from '../settings.ts';
import type { KanaShift, LockReason } from '../state.ts';

/** The words of the Operator Information Area in one language (app. C). */
export interface Messages extends Record<LockReason, string> {
  modes: [char: string, block: string, test: string];
  operations: [transparent: string, program: string, attribute: string];
  lock: string;
  insert: string;
  upShift: string;
  turns: [send: string, receive: string];
  local: string;
  aux: string;
  machineChecks: [logic: string, logicOrKeyboard: string, keyboard: string];
  seeGuide: string;
}

const ENGLISH: Messages = {
  modes: ['CHAR MODE', 'BLOCK MODE', 'TEST MODE'],
  operations: ['(XPARENT)', '(PROGRAM)', '(IN ATTR)'],
  lock: 'LOCK-',
  systemCommand: 'SYSTEM COMMAND',
  sending: 'SENDING',
  printing: 'PRINTING',
  lineCheck1: 'LINE CHECK 1',
  lineCheck2: 'LINE CHECK 2',
  systemNotReady: 'SYSTEM NOT READY',
  reKey: 'RE-KEY',
  modeCheck: 'MODE/SETUP CHECK',
  disabledKey: 'DISABLED KEY',
  formatCheck: 'FORMAT CHECK',
  invalidSequence: 'INVALID SEQUENCE',
  insert: 'INSERT',
  upShift: 'UP SHIFT',
  turns: ['S', 'R'],
  local: 'LOCAL',
  aux: 'AUX ON',
  machineChecks: [
    'MACHINE CHECK-LOGIC.',
    'MACHINE CHECK-LOGIC OR KEYBOARD.',
    'MACHINE CHECK-KEYBOARD.',
  ],
  seeGuide: 'SEE PROBLEM GUIDE',
};

const CANADIAN_FRENCH: Messages = {
  modes: ['MODE CAR', 'MODE BLOC', 'MODE TEST'],
  operations: ['(TRANSP)', '(PROGRAM)', '(ATTR)'],
  lock: 'VERROU-',
  systemCommand: 'COMM DU SYST',
  sending: 'ÉMISSION',
  printing: 'IMPRESSION',
  lineCheck1: 'ERREUR LIGNE 1',
  lineCheck2: 'ERREUR LIGNE 2',
  systemNotReady: 'SYST PAS PRÊT',
  reKey: 'RÉ-ENTRER',
  modeCheck: 'CTL MODE/ARR',
  disabledKey: 'TCHE INACTIVE',
  formatCheck: 'ERREUR STRUCT',
  invalidSequence: 'SÉQUENCE INVAL',
  insert: 'INSER',
  upShift: 'MAJUSC',
  turns: ['É', 'R'],
  local: 'LOCAL',
  aux: 'AUX ST',
  machineChecks: [
    'ERREUR MACHINE-LOGIQUE',
    'ERREUR MACHINE-LOGIQUE OU CLAVIER',
    'ERREUR MACHINE-CLAVIER',
  ],
  seeGuide: 'VOIR GUIDE INCIDENTS',
};

const FRENCH: Messages = {
  ...CANADIAN_FRENCH,
  lock: 'VERR-',
  systemCommand: 'PAR CDE SYST',
  sending: 'EMISSION',
  lineCheck1: 'ERR TRANSM 1',
  lineCheck2: 'ERR TRANSM 2',
  systemNotReady: 'SYST NON PRET',
  reKey: 'REFRAPPER',
  modeCheck: 'ERREUR MODE',
  disabledKey: 'TOUCHE HF',
  formatCheck: 'OPER INVALIDE',
  turns: ['E', 'R'],
  aux: 'AUX',
  machineChecks: ['ERREUR CONTROLEUR', 'ERREUR CONTROLEUR OU CLAVIER', 'ERREUR CLAVIER'],
};

const GERMAN: Messages = {
  ...ENGLISH,
  modes: ['ZEICHENMOD', 'BLOCKMODUS', 'TESTMODUS'],
  operations: ['(TRNSPAR)', '(PROGRAM)', '(EIN ATT)'],
  lock: 'VERR.-',
  systemCommand: 'SYSTEMBEFHL',
  sending: 'SENDEN',
  printing: 'DRUCKEN',
  lineCheck1: 'LEITGSPRÜFG 1',
  lineCheck2: 'LEITGSPRÜFG 2',
  systemNotReady: 'SYST. N. BEREIT',
  reKey: 'EINGABE WDHOLG',
  modeCheck: 'MOD/INST PRÜFG',
  disabledKey: 'UNGÜLT TASTE',
  formatCheck: 'FORMATPRÜFUNG',
  insert: 'EINFÜG',
  upShift: 'UMSCHALT',
  turns: ['S', 'E'],
  local: 'LOKAL',
  aux: 'SEK AN',
  machineChecks: [
    'MASCHINENPRÜFUNG-LOGIK',
    'MASCHINENPRÜFUNG-LOGIK ODER TASTATUR',
    'MASCHINENPRÜFUNG-TASTATUR',
  ],
  seeGuide: 'SIEHE LEITFADEN',
};

const ITALIAN: Messages = {
  ...ENGLISH,
  modes: ['MODO CARAT', 'MODO BLOCC', 'MODO PROVA'],
  operations: ['(TRASPAR)', '(PROGRAM)', '(IN ATTR)'],
  lock: 'BLOCCO-',
  systemCommand: 'COMANDO SISTEM',
  sending: 'INVIO',
  printing: 'STAMPA',
  lineCheck1: 'ERRORE LINEA-1',
  lineCheck2: 'ERRORE LINEA-2',
  systemNotReady: 'SIST NON PRONT',
  reKey: 'RIBATTI',
  modeCheck: 'ERR MODO/ATTIV',
  disabledKey: 'TASTO DISABIL',
  formatCheck: 'ERRORE TRACC',
  insert: 'INSER',
  upShift: 'MAIUSC',
  turns: ['I', 'R'],
  aux: 'AUS AB',
  machineChecks: [
    'ERRORE MACCHINA-LOGICO',
    'ERRORE MACCHINA-LOGICO O TASTIERA',
    'ERRORE MACCHINA-TASTIERA',
  ],
  seeGuide: 'VEDI GUIDA PRP',
};

const JAPANESE: Messages = {
  ...ENGLISH,
  modes: ['モジ モード', 'ブロック モード', 'テスト モード'],
  operations: ['(トウカ)', '(プログラム)', '(ソクセイ)'],
  lock: 'ロック',
  systemCommand: 'システム コマンド',
  sending: 'ソウシン チュウ',
  printing: 'プリント チュウ',
  lineCheck1: 'カイセン チェック1',
  lineCheck2: 'カイセン チェック2',
  systemNotReady: 'システム ショウ フカ',
  reKey: 'サイニューリョク',
  modeCheck: 'モード セットアップ チェック',
  disabledKey: 'ショウフカ キー',
  formatCheck: 'フォーマット チェック',
  insert: 'ソウニュウ',
  local: 'ローカル',
  aux: 'ホジョ',
  machineChecks: [
    'マシンチェック - ロジック',
    'マシンチェック - ロジック マタハ キーボード',
    'マシンチェック - キーボード',
  ],
  seeGuide: 'モンダイ ノ テビキ ヲ ミヨ',
};

/** A Katakana model always shows its shift, in the place of UP SHIFT. */
export const KANA_SHIFT_NAMES: Readonly<Record<KanaShift, string>> = {
  alpha: 'エイスウ',
  'alpha-sign': 'エイキゴウ',
  kana: 'カナ',
  'kana-sign': 'カナキゴウ',
};

const MESSAGES: Readonly<Record<Language, Messages>> = {
  us: ENGLISH,
  uk: ENGLISH,
  french: FRENCH,
  german: GERMAN,
  italian: ITALIAN,
  'canadian-french': CANADIAN_FRENCH,
  katakana: JAPANESE,
};

export function messagesOf({ language, canadianMessages }: Settings): Messages {
  return language === 'canadian-french' && canadianMessages === 'english'
    ? ENGLISH
    : MESSAGES[language];
}
