/** The limits that can be set with `--limit NAME=VALUE` or under `limits` in the config file. */
export const LIMITS = {
  holdSeconds: { default: 1800, min: 0, max: 604_800 },
  connections: { default: 256, min: 1, max: 100_000 },
  connectionsPerDevice: { default: 32, min: 1, max: 100_000 },
  bufferBytes: { default: 262_144, min: 65_536, max: 67_108_864 },
  authSeconds: { default: 10, min: 1, max: 300 },
  waitingSockets: { default: 256, min: 1, max: 100_000 },
  heartbeatSeconds: { default: 20, min: 1, max: 600 },
  dialSeconds: { default: 20, min: 1, max: 600 },
  pairingSeconds: { default: 900, min: 1, max: 86_400 },
  invitationsPerDevice: { default: 3, min: 0, max: 100 },
  guessesPerMinute: { default: 5, min: 1, max: 100 },
  logBytes: { default: 10_000_000, min: 1000, max: 10_000_000_000 },
  devices: { default: 100, min: 1, max: 10_000 },
} as const;

export type Limits = Record<keyof typeof LIMITS, number>;

export const DEFAULT_LIMITS = Object.fromEntries(
  Object.entries(LIMITS).map(([name, limit]) => [name, limit.default]),
) as Limits;
