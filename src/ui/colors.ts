export const BLACK = '#000000';
export const WHITE = '#ffffff';

/** Red, green and blue of `#rrggbb`. */
export const channelsOf = (color: string): number[] =>
  [1, 3, 5].map((at) => parseInt(color.slice(at, at + 2), 16));

/** `color` with a share of `other`. CSS's own color-mix needs iPadOS 16.2. */
export function mix(color: string, other: string, share: number): string {
  const added = channelsOf(other);
  return `rgb(${channelsOf(color).map((level, i) => Math.round(level + (added[i] - level) * share))})`;
}
