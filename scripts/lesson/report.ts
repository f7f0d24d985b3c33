import { indent } from './rules';
import type { Transcript } from './transcript';
import { describeVerdict, type Trial, type TrialResult } from './trial';

function describeTranscript({ logs, warnings, alerts, diagnoses, tests }: Transcript): string[] {
  const labelled = (label: string, texts: string[]): string[] =>
    texts.map((text) => `│ [${label}] ${text.slice(0, 600)}`);
  return [
    ...logs.slice(0, 100).map((row) => row.replace(/^/gm, '│ ')),
    ...(logs.length > 100 ? [`│ … ${logs.length - 100} more rows`] : []),
    ...labelled('warning', warnings.slice(0, 10)),
    ...labelled('alert', alerts),
    ...labelled('diagnosis', diagnoses),
    ...tests.map(
      ({ outcome, file, names, message }) =>
        `│ [test ${outcome}] ${names.join(' › ') || file}${message ? `: ${message}` : ''}`,
    ),
  ];
}

/** With `print`, the consoles and verdicts are shown even when all is well. */
export function describeResult(
  trial: Trial,
  { faults, transcripts, verdict }: TrialResult,
  print = false,
): string {
  const hasFailed = faults.length > 0;
  const details = [...faults];
  if (print || (hasFailed && !faults.some((fault) => fault.includes('\nPrinted:')))) {
    const consoles = transcripts
      .map((transcript) => describeTranscript(transcript).join('\n'))
      .filter(Boolean);
    details.push(
      ...[...new Set(consoles)].flatMap((text, index) => (index === 0 ? [text] : ['├ another run', text])),
    );
  }
  const verdictText = verdict && describeVerdict(verdict);
  if (print && verdictText && !faults.some((fault) => fault.includes(indent(verdictText))))
    details.push(verdictText);
  const headline = hasFailed ? `FAIL ${trial.name}  (${trial.source})` : `ok   ${trial.name}`;
  return [headline, ...details.map((detail) => detail.replace(/^/gm, '       '))].join('\n');
}
