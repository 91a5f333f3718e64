import assert from 'node:assert/strict';
import { test } from 'node:test';
import { formatCode, newCode, readCode } from '../../../src/store/sync/code.ts';

const ALPHABET = '0123456789ABCDEFGHJKMNPQRSTVWXYZ';
/** Its last three characters are the CRC-15/CAN of the rest, by polynomial long division. */
const CODE = 'K7Q10ZP4M1XW9TB3RD0HAMTH';

test('new codes differ, are read back, and use all 32 characters in 21 places', () => {
  const codes = Array.from({ length: 2000 }, newCode);
  assert.equal(new Set(codes).size, codes.length);
  for (const code of codes) assert.equal(readCode(formatCode(code)), code);
  for (let at = 0; at < 21; at++) assert.equal(new Set(codes.map((code) => code[at])).size, 32);
});

test('case, spaces, dashes and look-alike letters do not matter', () => {
  const shown = formatCode(CODE);
  assert.match(shown, /^(\w{4}-){5}\w{4}$/);
  for (const typed of [
    shown.toLowerCase(),
    ` ${shown.replaceAll('-', ' – ')}\n`,
    `\u200b${shown.replaceAll('-', '\u00a0')}`,
    shown.replaceAll('0', 'o').replace('1', 'l').replace('1', 'I'),
  ]) {
    assert.equal(readCode(typed), CODE);
  }
});

test('every wrong character and every swap of neighbours is caught', () => {
  for (let at = 0; at < CODE.length; at++) {
    const [before, after] = [CODE.slice(0, at), CODE.slice(at + 1)];
    const slips = Array.from(ALPHABET, (wrong) => before + wrong + after);
    slips.push(before + after.slice(0, 1) + CODE[at] + after.slice(1));
    for (const slip of slips.filter((typed) => typed !== CODE)) {
      assert.throws(() => readCode(slip), /typing error/);
    }
  }
});

test('a missing or foreign character is named', () => {
  assert.throws(() => readCode(CODE.slice(1)), /24 characters, and this has 23/);
  assert.throws(() => readCode(`U${CODE.slice(1)}`), /no "U"/);
});
