import { InputError, quote } from '../../core/input-error.ts';

/** Crockford's base 32, which has no I, L, O or U. */
const ALPHABET = '0123456789ABCDEFGHJKMNPQRSTVWXYZ';
/** 105 random bits. */
const SECRET_LENGTH = 21;
const CODE_LENGTH = SECRET_LENGTH + 3;

/** CRC-15/CAN. It catches every error within three neighbouring characters. */
const POLYNOMIAL = 0x4599;

function checkCharacters(secret: string): string {
  let crc = 0;
  for (const character of secret) {
    crc ^= ALPHABET.indexOf(character) << 10;
    for (let bit = 0; bit < 5; bit++) crc = ((crc << 1) ^ (crc & 0x4000 ? POLYNOMIAL : 0)) & 0x7fff;
  }
  return [10, 5, 0].map((shift) => ALPHABET[(crc >> shift) & 31]).join('');
}

export function randomCharacters(length: number): string {
  const bytes = crypto.getRandomValues(new Uint8Array(length));
  return Array.from(bytes, (byte) => ALPHABET[byte & 31]).join('');
}

export function newCode(): string {
  const secret = randomCharacters(SECRET_LENGTH);
  return secret + checkCharacters(secret);
}

/** In fours, for reading aloud and typing. */
export const formatCode = (code: string): string => code.replace(/.{4}(?=.)/g, '$&-');

/** The code that a person typed or scanned. Throws an `InputError` that says what is wrong. */
export function readCode(typed: string): string {
  const code = typed
    .normalize('NFKC')
    .toUpperCase()
    .replace(/[\s\p{Dash}\p{Cf}]/gu, '')
    .replace(/O/g, '0')
    .replace(/[IL]/g, '1');
  if (code.length === 8 || typed.includes('#pair='))
    throw new InputError(
      'That is a pairing code. A sync code is longer, and is under Sync on a device in the group.',
    );
  const stray = Array.from(code).find((character) => !ALPHABET.includes(character));
  if (stray) throw new InputError(`A sync code has no ${quote(stray)} in it.`);
  if (code.length !== CODE_LENGTH) {
    throw new InputError(`A sync code has ${CODE_LENGTH} characters, and this has ${code.length}.`);
  }
  if (checkCharacters(code.slice(0, SECRET_LENGTH)) !== code.slice(SECRET_LENGTH)) {
    throw new InputError('That code has a typing error. Check it against the other device.');
  }
  return code;
}
