import * as v from 'valibot';
import { SourceLocationSchema } from './location';
import type { SentenceId } from './sentences/fact';

/** The mistakes that a sandbox can recognise. Lessons name them in `teaches`. */
export const DIAGNOSIS_IDS = [
  'unhandled-action',
  'missing-yield',
  'called-too-early',
  'self-dispatch',
  'mutated-state',
  'no-state-returned',
  'waits-forever',
  'effects-stopped',
  'wrong-saga-version',
  'query-ignored',
  'duplicate-namespace',
  'outdated-api',
  'lost-this',
  'missing-return',
  'generator-as-callback',
  'timer-without-function',
  'misspelt-model-key',
  'missing-loading-plugin',
  'undispatched-action',
  'dispatch-loop',
  'bad-cleanup',
] as const;

export type DiagnosisId = (typeof DIAGNOSIS_IDS)[number];

type FormIn<Sentence, Id extends string> = Sentence extends `diagnosis.${Id}.${infer Form}` ? Form : never;

/** The forms of a mistake that have a sentence. */
export type FormOf<Id extends DiagnosisId> = FormIn<SentenceId, Id>;

export const DIAGNOSIS_EVENTS = [
  /** A mistake that the program was seen to make. Each cause is reported once in a run. */
  v.object({
    type: v.literal('diagnosis'),
    id: v.picklist(DIAGNOSIS_IDS),
    /** Which of the diagnosis's wordings applies. With `id`, it names the sentence. */
    form: v.string(),
    /** Names from the reader's program. */
    values: v.record(v.string(), v.string()),
    /** The curriculum topic that explains the mistake. */
    topic: v.string(),
    location: v.optional(SourceLocationSchema),
  }),
] as const;
