import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { Telnet } from '../../src/relay/telnet/telnet.ts';
import { RUNS } from '../support/fuzz-runs.ts';

const IAC = 255;
const SUPPORTED = [0, 1, 3, 24, 31];

const option = fc.constantFrom(...SUPPORTED, 6, 34, IAC);
const byte = fc.oneof(fc.constantFrom(0, 10, 13, 240, 250, 251, 253, IAC), fc.nat(255));
const negotiation = fc.tuple(fc.constant(IAC), fc.integer({ min: 251, max: 254 }), option);
const subnegotiation = fc
  .tuple(option, fc.array(byte, { maxLength: 400, size: 'max' }))
  .map(([code, body]) => [IAC, 250, code, ...body.filter((b) => b !== IAC), IAC, 240]);
const stream = fc
  .array(fc.oneof(fc.array(byte), negotiation, negotiation, subnegotiation), { maxLength: 30 })
  .map((parts) => Uint8Array.from(parts.flat()));

function peer(ours = SUPPORTED, theirs = SUPPORTED) {
  const seen = { data: [], sent: [], subs: [] };
  const telnet = new Telnet({
    ours,
    theirs,
    send: (bytes) => seen.sent.push(...bytes),
    data: (bytes) => seen.data.push(...bytes),
    ourOptionChanged() {},
    subnegotiation: (code, bytes) => seen.subs.push([code, ...bytes]),
  });
  return { telnet, seen };
}

test('any stream in any split gives the same result, and no more than came', () => {
  const property = fc.property(stream, fc.integer({ min: 1, max: 9 }), (bytes, step) => {
    const [whole, split] = [peer(), peer()];
    whole.telnet.receive(bytes);
    for (let at = 0; at < bytes.length; at += step)
      split.telnet.receive(bytes.subarray(at, at + step));
    assert.deepEqual(split.seen, whole.seen);
    assert.ok(whole.seen.data.length + whole.seen.sent.length <= bytes.length);
    assert.ok(whole.seen.subs.every(({ length }) => length <= 256));
  });
  fc.assert(property, RUNS(500));
});

test('data comes out as it went in, in text and in binary', () => {
  const property = fc.property(fc.array(fc.array(byte)), fc.boolean(), (writes, isBinary) => {
    const [sender, receiver] = [peer(), peer()];
    if (isBinary) {
      sender.telnet.receive(Uint8Array.of(IAC, 253, 0));
      receiver.telnet.receive(Uint8Array.from(sender.seen.sent));
    }
    for (const bytes of writes)
      receiver.telnet.receive(sender.telnet.encode(Uint8Array.from(bytes)));
    assert.deepEqual(receiver.seen.data, writes.flat());
  });
  fc.assert(property, RUNS(500));
});

test('negotiation ends, whatever a peer answers to each thing that we say', () => {
  const answers = fc.array(fc.integer({ min: 251, max: 254 }), { minLength: 4, maxLength: 4 });
  const property = fc.property(answers, fc.array(negotiation), (answerTo, opening) => {
    const { telnet, seen } = peer();
    for (const code of SUPPORTED) telnet.ours.request(code);
    telnet.receive(Uint8Array.from(opening.flat()));
    for (let said = 0; seen.sent.length > 0; said++) {
      assert.ok(said < 200, 'it loops');
      const [, verb, code] = seen.sent.splice(0, 3);
      telnet.receive(Uint8Array.of(IAC, answerTo[verb - 251], code));
    }
  });
  fc.assert(property, RUNS(500));
});

test('an endless subnegotiation takes no memory, and what follows it is read', () => {
  const { telnet, seen } = peer();
  telnet.receive(Uint8Array.of(IAC, 253, 24, IAC, 250, 24));
  telnet.receive(new Uint8Array(2_000_000));
  assert.ok(telnet.parser.sub.length < 300);
  telnet.receive(Uint8Array.of(IAC, 240, 65));
  assert.deepEqual([seen.subs, seen.data], [[], [65]]);
});
