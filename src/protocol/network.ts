import * as v from 'valibot';
import { WordsSchema } from './sentences/schema';

const HeadersSchema = v.record(v.string(), v.string());

// Requests and sockets share one series of ids. Each `at` is the frame's `performance.now()`.
// Bodies longer than `LIMITS.reportedBody` are cut here, and end in `…`; the program gets them whole.
export const NETWORK_EVENTS = [
  /** Emitted inside the program's call of `fetch` or `send`, so that tracing can tell who made it. */
  v.object({
    type: v.literal('request-started'),
    id: v.number(),
    at: v.number(),
    via: v.picklist(['fetch', 'xhr']),
    /** In upper case. */
    method: v.string(),
    /** A path with its query for the practice server; a whole address for any other origin. */
    url: v.string(),
    /** Names are in lower case. */
    headers: HeadersSchema,
    /** A fact stands for a body that is not text. */
    body: v.optional(WordsSchema),
  }),
  /** Exactly one for each start, unless the run ends first. An HTTP 500 is `answered`. */
  v.object({
    type: v.literal('request-settled'),
    id: v.number(),
    at: v.number(),
    outcome: v.picklist(['answered', 'aborted', 'failed']),
    /** These four are present when `answered`. */
    status: v.optional(v.number()),
    statusText: v.optional(v.string()),
    headers: v.optional(HeadersSchema),
    body: v.optional(v.string()),
    /** Why it `failed` or was `aborted`, in a few words. */
    reason: v.optional(WordsSchema),
  }),
  /** One step in a WebSocket's life; `connecting` is emitted inside `new WebSocket`, `closed` is last. */
  v.object({
    type: v.literal('socket'),
    id: v.number(),
    at: v.number(),
    url: v.string(),
    step: v.picklist(['connecting', 'open', 'sent', 'received', 'closed']),
    /** The message, or why it closed. */
    data: v.optional(WordsSchema),
  }),
  /** The conditions have changed, by a command or because `failNext` was used up. */
  v.object({
    type: v.literal('network-conditions'),
    conditions: v.object({ delay: v.nullable(v.number()), failNext: v.boolean(), offline: v.boolean() }),
  }),
] as const;

export interface NetworkConditions {
  /** Milliseconds before every answer; `null` leaves each route its own. */
  delay: number | null;
  /** The next request gets HTTP 500. */
  failNext: boolean;
  /** Requests fail with no response, and sockets close. */
  offline: boolean;
}

/** An answer that takes the place of a route's own. With no `status` or `body`, only the delay changes. */
export interface PreparedAnswer {
  status?: number;
  /** A string is sent as text, anything else as JSON. */
  body?: unknown;
  headers?: Record<string, string>;
  delay?: number;
  /** Fail with no response, as when offline. */
  networkError?: boolean;
  /** How many requests get it; 1 by default, `Infinity` for all. */
  times?: number;
}

export type NetworkCommand =
  /** Changes the conditions that it names. `RunOptions.network` sets them for a new run. */
  | { type: 'set-network'; conditions: Partial<NetworkConditions> }
  /** `route` is written as in a mock file: `GET /api/todos/:id`. Answers are used in the order given. */
  | { type: 'prepare-answer'; route: string; answer: PreparedAnswer }
  /** Sends a message to every open socket at `path`; anything but a string is sent as JSON. */
  | { type: 'push-to-sockets'; path: string; data: unknown };
