import type { DiagnosisId, FormOf } from '../../protocol/diagnosis';
import type { SourceLocation } from '../../protocol/location';
import type { Run } from '../run';
import type { Tracing } from '../tracing/types';
import type { HelperCalls } from './evidence/HelperCalls';
import type { Source } from './evidence/Source';

export interface Finding<Form extends string> {
  form: Form;
  /** What goes in the sentence's `{placeholders}`: names from the program, never words of our own. */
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

/** One mistake, and what it looks like while a program runs. Its sentences are in protocol/sentences/tables. */
export interface Diagnosis<Id extends DiagnosisId = DiagnosisId, Form extends string = string> {
  id: Id;
  /** The curriculum topic whose lesson explains it. */
  topic: string;
  /** Called once in each run. It must not change what the program does. */
  watch(watch: Watch<Form>): void;
}

/** Lets TypeScript tie each `report` to one of the diagnosis's sentences. */
export const defineDiagnosis = <Id extends DiagnosisId>(diagnosis: Diagnosis<Id, FormOf<Id>>): Diagnosis =>
  diagnosis;
