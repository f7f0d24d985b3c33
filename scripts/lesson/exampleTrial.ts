import type { LessonExample } from '../../src/plugins/content/types';
import type { RunEvent } from '../../src/protocol/messages';
import { isTestFile } from '../../src/protocol/program';
import type { BareFrame } from '../../tests/support/bareFrame';
import { judgeIn, watchRun } from './frameRuns';
import {
  arrowFaults,
  arrowsIn,
  declaredBy,
  indent,
  missingTrouble,
  printedLines,
  testFaults,
  undeclaredTrouble,
} from './rules';
import type { Transcript } from './transcript';
import { describeVerdict, type Photograph, type Trial, type TrialResult } from './trial';

const ASSERTS_NOTHING =
  'Nothing says what it should do. Add // → comments, a check.js, a *.test.js or throws="…".';

async function tryExample(
  { example, check, expects }: LessonExample,
  frame: BareFrame,
  photograph?: Photograph,
): Promise<TrialResult> {
  const { kind, files, address } = example;
  const program = { kind, files };
  const arrows = arrowsIn(files);
  const hasTests = Object.keys(files).some(isTestFile);
  const declared = declaredBy(expects);
  const faults =
    arrows.length > 0 || check !== undefined || hasTests || expects.throws ? [] : [ASSERTS_NOTHING];

  const checked =
    check === undefined
      ? undefined
      : await judgeIn(frame, { program, check, address, throws: declared.throws });
  const transcripts = checked?.transcripts ?? [];
  if (checked) await photograph?.('.checked');
  if (checked && !checked.verdict.passed)
    faults.push(`Its check fails.\n${indent(describeVerdict(checked.verdict))}`);
  // A check that reads the results has its own idea of which tests should pass.
  const mustTestsPass = hasTests && !/\btests\.(results|expectToFail)\b/.test(check ?? '');

  function isDecided(transcript: Transcript, events: RunEvent[]): boolean {
    if (undeclaredTrouble(declaredBy(expects, checked?.verdict.allowances), [transcript]).length > 0)
      return true;
    const printed = printedLines(transcript);
    if (arrows.length > 0 && printed.some((line, index) => line !== arrows[index]?.text)) return true;
    return (
      printed.length >= arrows.length &&
      missingTrouble(declared, [...transcripts, transcript]).length === 0 &&
      (!hasTests || events.some(({ type }) => type === 'tests-finished'))
    );
  }

  const needsPlainRun =
    !checked ||
    photograph ||
    arrows.length > 0 ||
    mustTestsPass ||
    missingTrouble(declared, transcripts).length > 0;
  if (needsPlainRun) {
    const plain = await watchRun(frame, program, { address }, isDecided);
    await photograph?.('');
    transcripts.unshift(plain);
    faults.push(...arrowFaults(arrows, plain), ...(mustTestsPass ? testFaults(plain) : []));
  }
  faults.push(
    ...undeclaredTrouble(declaredBy(expects, checked?.verdict.allowances), transcripts),
    ...missingTrouble(declared, transcripts),
  );
  return { faults, transcripts, verdict: checked?.verdict };
}

export const exampleTrial = (example: LessonExample): Trial => ({
  name: example.example.id,
  source: example.source,
  run: (frame, photograph) => tryExample(example, frame, photograph),
});
