const isRecord = (value) => value?.constructor === Object;
const SETTINGS = ['stored', 'settings'];

/** The names and types in a snapshot, as one line. Settings are left out: any may be missing. */
export function shapeOf(value) {
  if (Array.isArray(value)) return `[${value.length > 0 ? shapeOf(value[0]) : ''}]`;
  if (!isRecord(value)) return value?.constructor.name ?? String(value);
  const names = Object.keys(value).filter((name) => !SETTINGS.includes(name));
  return `{${names
    .sort()
    .map((name) => `${name}: ${shapeOf(value[name])}`)
    .join(', ')}}`;
}

/** Each place in a snapshot as `[owner, key]`, with only the first two items of a list. */
export function placesIn(owner) {
  const keys = Array.isArray(owner) ? Object.keys(owner.slice(0, 2)) : Object.keys(owner);
  return keys.flatMap((key) => {
    const goesOn = (isRecord(owner[key]) || Array.isArray(owner[key])) && !SETTINGS.includes(key);
    return [[owner, key], ...(goesOn ? placesIn(owner[key]) : [])];
  });
}
