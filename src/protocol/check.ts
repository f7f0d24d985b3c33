import * as v from 'valibot';
import { SourceLocationSchema } from './location';
import type { Files } from './program';
import { WordsSchema } from './sentences/schema';

/** The check joins the program under this name, so that it imports the same modules. */
export const CHECK_FILE = 'check.js';

const AnswerSchema = v.object({
  status: v.optional(v.number()),
  body: v.optional(v.unknown()),
  headers: v.optional(v.record(v.string(), v.string())),
  delay: v.optional(v.number()),
  networkError: v.optional(v.boolean()),
  times: v.optional(v.number()),
});

/** How to start the program for a requirement that needs a run of its own. */
const FreshStartSchema = v.object({
  address: v.optional(v.string()),
  network: v.optional(
    v.partial(v.object({ delay: v.nullable(v.number()), failNext: v.boolean(), offline: v.boolean() })),
  ),
  answers: v.array(v.object({ route: v.string(), answer: AnswerSchema })),
  /** Take the place of the reader's files. */
  files: v.record(v.string(), v.string()),
});

export type FreshStart = v.InferOutput<typeof FreshStartSchema>;

/** Whatever goes wrong in such a run may be the check's own doing. */
export const changesFiles = (start: FreshStart | undefined): boolean =>
  Object.keys(start?.files ?? {}).length > 0;

/** Trouble that is part of the lesson. Errors and warnings are matched by a piece of their text. */
const AllowancesSchema = v.object({
  throws: v.array(v.string()),
  warns: v.array(v.string()),
  teaches: v.array(v.string()),
});

export type Allowances = v.InferOutput<typeof AllowancesSchema>;

export interface CheckOptions {
  /** Errors that the example declares, which therefore do not fail its check. */
  throws?: string[];
  /** Skip what follows the first failure. */
  bail?: boolean;
  /** The files that the exercise starts with. */
  given?: Files;
  /** Tests that an earlier run found to fail on code that was not broken. */
  unsoundTests?: string[];
  /** Set when this is the fresh run of one requirement. */
  only?: { index: number; start: FreshStart };
}

const TestResultSchema = v.object({
  file: v.string(),
  /** The names of the enclosing `describe`s, then the test's own. Empty when the file itself failed. */
  names: v.array(v.string()),
  outcome: v.picklist(['passed', 'failed', 'skipped']),
  message: v.optional(WordsSchema),
  expected: v.optional(WordsSchema),
  received: v.optional(WordsSchema),
  location: v.optional(SourceLocationSchema),
});

export type SentTestResult = v.InferInput<typeof TestResultSchema>;
export type TestResult = v.InferOutput<typeof TestResultSchema>;

export const CHECK_EVENTS = [
  /** The check has loaded. Requirements are known by their place in this list. */
  v.object({
    type: v.literal('check-planned'),
    requirements: v.array(v.object({ title: WordsSchema, start: v.optional(FreshStartSchema) })),
    allowances: AllowancesSchema,
  }),
  v.object({ type: v.literal('requirement-settled'), index: v.number(), failure: v.optional(WordsSchema) }),
  /** An error in the reader's code, handled or not, that the check did not provoke. */
  v.object({ type: v.literal('check-error'), message: WordsSchema, location: SourceLocationSchema }),
  /** This run has nothing more to judge. With a `reason`, the check as a whole has failed. */
  v.object({ type: v.literal('check-finished'), reason: v.optional(WordsSchema) }),
  v.object({ type: v.literal('test-settled'), result: TestResultSchema }),
  v.object({ type: v.literal('tests-finished') }),
  /** The check expected these tests to pass, and they failed. */
  v.object({ type: v.literal('tests-unsound'), tests: v.array(v.string()) }),
] as const;
