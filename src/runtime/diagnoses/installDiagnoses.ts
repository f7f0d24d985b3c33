import type { Run } from '../run';
import type { Tracing } from '../tracing/types';
import type { Diagnosis, Finding } from './diagnosis';
import { HelperCalls } from './evidence/HelperCalls';
import { Source } from './evidence/Source';
import { DIAGNOSES } from './list';

/** More of one kind would bury the sandbox, and say nothing new. */
const MOST_OF_A_KIND = 5;

function reporterFor(run: Run, { id, topic }: Diagnosis): (finding: Finding<string>) => void {
  const causes = new Set<string>();
  return (finding) => {
    const { form, values = {}, location, cause = JSON.stringify(finding) } = finding;
    if (run.ended || causes.has(cause) || causes.size >= MOST_OF_A_KIND) return;
    causes.add(cause);
    run.emit({ type: 'diagnosis', id, form, values, topic, location });
  };
}

/** Watches a run for the mistakes that dva lets pass in silence. */
export function installDiagnoses(run: Run, tracing: Tracing): void {
  const source = new Source(run.program.files);
  const helpers = new HelperCalls(run, tracing);
  for (const diagnosis of DIAGNOSES) {
    diagnosis.watch({ run, tracing, source, helpers, report: reporterFor(run, diagnosis) });
  }
}
