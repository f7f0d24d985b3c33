import type { DiagnosisId } from '../../protocol/diagnosis';
import type { SourceLocation } from '../../protocol/location';
import type { Run } from '../run';
import type { Tracing } from '../tracing/types';
import type { HelperCalls } from './evidence/HelperCalls';
import type { Source } from './evidence/Source';

export interface Finding<Form extends string> {
  form: Form;
  /** What goes in the message's `{placeholders}`. */
  values?: Record<string, string>;
  location?: SourceLocation;
  /** Findings with the same cause are said once. By default it is all of the above. */
  cause?: string;
}

export interface Watch<Form extends string> {
  run: Run;
  tracing: Tracing;
  source: Source;
  helpers: HelperCalls;
  report(finding: Finding<Form>): void;
}

/** One mistake: what it looks like while a program runs, and what to say about it. */
export interface Diagnosis<Form extends string = string> {
  id: DiagnosisId;
  /** The curriculum topic whose lesson explains it. */
  topic: string;
  /** For each form of the mistake, two sentences: what happened, and how to mend it. Code goes in backticks. */
  messages: Record<Form, string>;
  /** Called once in each run. It must not change what the program does. */
  watch(watch: Watch<Form>): void;
}

/** Lets TypeScript tie each `report` to one of the messages. */
export const defineDiagnosis = <Form extends string>(diagnosis: Diagnosis<Form>): Diagnosis => diagnosis;
