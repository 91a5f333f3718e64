import type { Settings } from '../settings.ts';

const SEE_GUIDE = "VOIR GUIDE DE L'UTILISATEUR";

/** Appendix F. A word that depends on its place has that place and a colon before it. */
// prettier-ignore
const FRENCH: Readonly<Record<string, string>> = {
  CHAR: 'CAR', BLOCK: 'BLOCS',
  'COMM NOT READY 1': 'COMM. IMPOSSIBLE 1', 'COMM NOT READY 2': 'COMM. IMPOSSIBLE 2',
  'AUX NOT READY': 'U. AUX. PAS PRETE', 'HOST BUSY': 'HOTE OCCUPE', 'AUX BUSY': 'U. AUX. OCCUPEE',
  'HOLD SCREEN': 'PAUSE', SENDING: 'ENVOI', RECEIVING: 'RECEPTION', PRINTING: 'IMPRESSION',
  'KEYS LOCKED': 'CLAV. VERROUILLE', 'INVALID KEY': 'TOUCHE INCORRECTE',
  'WRONG PLACE': 'POS. INCORRECTE', 'KEYBOARD ERROR': 'ERREUR CLAVIER', NUMERIC: 'NUMERIQUE',
  'MUST ENTER': 'ENTREE OBLIGAT.', 'MUST FILL': 'REMPLIS. OBLIGAT.',
  'HOST PROG WRONG': 'ERREUR PROG. HOTE',
  'status:INSERT': 'INSER.', ALT: 'Syn', SUPERSCRIPT: 'INDICE SUP.', SUBSCRIPT: 'INDICE INF.',
  CONTROL: 'SEL. FONCT.', 'UP SHIFT': 'MAJUSCULES', CAPS: 'VERR. MAJ.',
  'NO KEYBOARD': 'PAS DE CLAV.', DRAW: 'GRA', 'status:TRACE': 'PERI',
  'PROBLEM IN LOGIC ELEMENT': `INCIDENT UNITE LOGIQUE ${SEE_GUIDE}`,
  'PROBLEM IN LOGIC ELEMENT OR KEYBOARD': `INCIDENT UNITE LOGIQUE OU CLAVIER ${SEE_GUIDE}`,
  'PROBLEM IN KEYBOARD': `INCIDENT CLAVIER ${SEE_GUIDE}`,

  'S E T U P   M E N U': 'C O N F I G U R A T I O N',
  'Press Space to select alternatives.': "Appuyez sur la barre d'espacement pour choisir d'autres valeurs.",
  'Machine Mode': 'Mode machine:', 'Operating Mode': "Mode d'utilisation:",
  'Main Port': 'Porte principale', 'Auxiliary Port': 'Porte auxiliaire',
  Interface: 'Interface:', 'Line Control': 'Contrôle de ligne:', 'Line Speed (bps)': 'Vitesse de ligne:',
  Parity: 'Parité:', 'Turnaround Character': 'Caractère de retournement:', 'Stop Bit': "Bit d'arrêt:",
  'Word Length (bits)': 'Longueur de mot (bits):', 'Response Delay (ms)': 'Temps de réponse (ms):',
  'Break Signal (ms)': "Signal d'interruption (ms):", 'Terminal ID:': 'ID du terminal:',
  'Up to 20 alphanumeric': '(20 caractères', 'characters are allowed.': 'au maximum)',
  'When all finished, press Send. Press Setup to quit.':
    'Appuyez ensuite sur "Envoi" pour valider ("Config" = Quitter ce menu).',
  ODD: 'IMPAIRE', EVEN: 'PAIRE', SPACE: 'ESPACE', MARK: 'REPERE', NO: 'NON',

  ENTER: 'ENTREE', RETURN: 'RETOUR', 'NEW LINE': 'L.SUIV', 'LINE WRAP': 'RET.MARGE AUTO',
  SEND: 'ENVOI', FIELD: 'CHAMP', COLUMN: 'COL', ON: 'EF', OFF: 'HF',
  'AUTO LF': 'LF AUTO', 'SEND NULL': 'ENVOI NUL', INSERT: 'INSER.', TRACE: 'PERIPH',
  'CRT SAVER': 'PRO.TUBE', LINE: 'LIGNE', ALL: 'TOUT', RECEIVE: 'RECEPT.',
  SCROLL: 'DEFIL.', PRINT: 'IMPR.', 'PRINT NULL': 'IMPR.NUL', 'PRINT EOL': 'IMPR.FIN LIGNE',
  'LINE END': 'FIN LIGNE', JUMP: 'SAUT', SMOOTH: 'REGULIER', SCREEN: 'ECRAN', VIEWPORT: 'FENETRE',
  'NULL SUPP': 'SUPP.NUL',

  'CHANGE KEYS: Type No. and press Send. 1.SWAP 2.COPY 3.DELETE 4.DEFAULT 5.CHECK':
    'DEF.CLAV: Tapez No puis "Envoi". 1.INTER 2.COPIE 3.SUPPR. 4.DEFAUT 5.VERIF.',
  'SWAP: Type Key IDs and press Send.': 'INTERVERSION: Entrez 2 "ID touche" puis appuyez sur "Envoi":',
  'COPY: Type Key IDs and press Send.': 'COPIE: Entrez 2 "ID touche" puis appuyez sur "Envoi":',
  'DELETE: Type Key ID and press Send.': 'SUPPRESSION: Entrez "ID touche" puis appuyez sur "Envoi".',
  'DEFAULT: To initialize keys, press Send.': 'DEFAUT: Appuyez sur "Envoi" pour réinitialiser les touches.',
  'CHECK: Type key to be checked.': 'VERIFICATION: Tapez la touche à vérifier.',
  '__ _ and __ _': '__ _ et __ _', 'from __ _ to __ _': 'de __ _ à __ _',
  'DEF F:': 'Déf F:', AID: 'Attn',
};

/** A message or a menu's words, in the language of the unit. */
export function say({ language }: Settings, english: string, place?: 'status'): string {
  if (language === 'us') return english;
  return FRENCH[`${place}:${english}`] ?? FRENCH[english] ?? english;
}
