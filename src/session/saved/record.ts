// The stored form of an open terminal. docs/formats.md describes it.
import * as v from 'valibot';
import { CLOSE_REASONS } from '../../core/link.ts';
import { isLinkChoice, type LinkChoice } from '../../links/choice.ts';
import { CAPTURE_OPTIONS } from '../../store/setup.ts';
import type { TextLog } from '../../tools/text-log.ts';
import { STORED_FILE } from '../files/stored-files.ts';

export const RECORD_VERSION = 2;
export const RECORD_PREFIX = 'terminal:';

export const LOG_NAMES = ['scrollback', 'paper', 'recording', 'draft'] as const;
export type LogName = (typeof LOG_NAMES)[number];
export type Logs = Record<LogName, TextLog>;

export const recordKey = (id: string): string => RECORD_PREFIX + id;
/** Where version 1 kept a terminal's scrollback and paper. */
export const oldOutputKey = (id: string): string => `output:${id}`;
export const piecesPrefix = (id: string): string => `piece:${id}:`;
export const pieceKey = (id: string, log: LogName, number: number): string =>
  `${piecesPrefix(id)}${log}:${number}`;

/** A part of a long array in the snapshot. */
export const blockKey = (id: string, number: number): string =>
  `${piecesPrefix(id)}block:${number}`;

const COUNT = v.pipe(v.number(), v.safeInteger(), v.minValue(0));
const VALUES = v.record(v.string(), v.union([v.string(), v.number(), v.boolean()]));
const CHOICE = v.custom<LinkChoice>(isLinkChoice);
const DESTINATION = v.object({ choice: CHOICE, preset: v.optional(v.string()) });

/** A link, with the preset that the user chose for it, if any. */
export type Destination = v.InferOutput<typeof DESTINATION>;

/** What a session says of itself. */
export const SESSION_STATE = v.object({
  setupId: v.string(),
  /** These two stand in for the setup while it cannot be found. */
  model: v.string(),
  name: v.string(),
  openedAt: v.number(),
  usedAt: v.number(),
  ...DESTINATION.entries,
  /** The host that the screen belongs to. It is kept while the terminal is in local mode. */
  host: v.optional(DESTINATION),
  /** Local mode stands in for `host`, whose link dropped. */
  isFallback: v.boolean(),
  closed: v.optional(v.object({ reason: v.picklist(CLOSE_REASONS), detail: v.string() })),
  overrides: VALUES,
  /** Only those that are not as the snapshot has them stored. */
  recalled: v.optional(VALUES),
  setByHost: v.array(v.string()),
  snapshot: v.optional(v.unknown()),
  /** The screen as text, for when the snapshot cannot be read. */
  picture: v.array(v.string()),
  checkpoint: v.optional(v.unknown()),
  wasModernOffered: v.optional(v.boolean()),
  paste: v.optional(v.object({ typed: COUNT, total: COUNT })),
  /** The protocol of a file transfer that was running, and the step that a macro had reached. */
  transfer: v.optional(v.string()),
  macroStep: v.optional(COUNT),
  capture: v.optional(
    v.object({
      file: STORED_FILE,
      unstored: v.string(),
      options: CAPTURE_OPTIONS,
      times: v.array(v.number()),
      isInLine: v.boolean(),
    }),
  ),
  recording: v.optional(
    v.object({
      id: v.string(),
      includesInput: v.boolean(),
      startedAt: v.number(),
      elapsed: v.number(),
      isFinished: v.boolean(),
    }),
  ),
});

export type SessionState = v.InferOutput<typeof SESSION_STATE>;

export const RECORD = v.object({
  version: v.literal(RECORD_VERSION),
  /** Counts the commits, so that an older one is never put over a newer. */
  revision: COUNT,
  /** The number of each log's first piece. */
  logs: v.record(v.picklist(LOG_NAMES), COUNT),
  ...SESSION_STATE.entries,
});

export type SessionRecord = v.InferOutput<typeof RECORD>;

/** One transaction's worth of a session: its record, and the pieces that came and went. */
export const COMMIT = v.object({
  record: v.looseObject({ revision: COUNT }),
  put: v.array(v.tuple([v.string(), v.string()])),
  remove: v.array(v.string()),
});

export type Commit = v.InferOutput<typeof COMMIT>;
