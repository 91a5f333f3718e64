/** The 32-bit FNV-1a hash of a value's JSON. It tells values apart, and is not cryptographic. */
export function checksum(value: unknown): number {
  const json = JSON.stringify(value);
  let hash = 0x811c9dc5;
  for (let i = 0; i < json.length; i++) hash = Math.imul(hash ^ json.charCodeAt(i), 0x01000193);
  return hash >>> 0;
}
