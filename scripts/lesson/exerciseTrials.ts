import type { LessonExercise, Refusal } from '../../src/plugins/content/types';
import type { Verdict } from '../../src/workbench/host/verdict';
import type { Files } from '../../src/protocol/program';
import { judgeIn, watchRun } from './frameRuns';
import { refusalFault } from './refusalFault';
import { declaredBy, indent, missingTrouble, undeclaredTrouble } from './rules';
import { describeVerdict, type Trial } from './trial';

const NO_TROUBLE = { throws: [], warns: [], teaches: [] };

/** A failure proves something only when the program is to blame for it. */
function faultsOfFailing(verdict: Verdict, mustCompile: boolean): string[] {
  const kind = verdict.stop?.kind;
  const detail = indent(describeVerdict(verdict));
  if (verdict.passed) return [`It passes the check, but must fail.\n${detail}`];
  if (kind === 'load' || kind === 'silent') return [`It could not be judged.\n${detail}`];
  if (kind === 'compile' && mustCompile) return [`A wrong answer must compile.\n${detail}`];
  return [];
}

/** `thorough` judges every requirement of an answer that fails, where one failure would settle it. */
export function exerciseTrials(
  { exercise, source, wrong, right, refusals, expects }: LessonExercise,
  thorough = false,
): Trial[] {
  const { id, example, check, solution } = exercise;
  const { kind, address, files: given } = example;

  const passing = ([folder, files]: [string, Files]): Trial => ({
    name: `${id} ${folder}`,
    source,
    async run(frame, photograph) {
      const { verdict, transcripts } = await judgeIn(frame, {
        program: { kind, files },
        check,
        address,
        given,
      });
      await photograph?.('');
      const faults = undeclaredTrouble(verdict.allowances ?? NO_TROUBLE, transcripts).map((fault) =>
        fault.replace(/not declared with (\w+)/, 'not in the check’s allow({ $1 })'),
      );
      if (!verdict.passed)
        faults.unshift(`It fails the check, but must pass.\n${indent(describeVerdict(verdict))}`);
      if (folder === 'solution' && Object.keys(wrong).length === 0) {
        faults.push('The exercise needs a wrong.diff: a plausible answer that its check refuses.');
      }
      return { faults, transcripts, verdict };
    },
  });

  const failing = ([folder, files]: [string, Files]): Trial => ({
    name: `${id} ${folder}`,
    source,
    async run(frame, photograph) {
      const isStart = folder === 'start';
      const program = { kind, files };
      // The tag's throws, warns and teaches name the symptom that the reader meets.
      const symptoms = isStart ? declaredBy(expects) : NO_TROUBLE;
      const bail = !thorough && missingTrouble(symptoms, []).length === 0;
      const { verdict, transcripts } = await judgeIn(frame, { program, check, address, bail, given });
      await photograph?.('');
      if (missingTrouble(symptoms, transcripts).length > 0) {
        const isDecided: Parameters<typeof watchRun>[3] = (seen) =>
          missingTrouble(symptoms, [...transcripts, seen]).length === 0;
        transcripts.push(await watchRun(frame, program, { address }, isDecided));
      }
      return {
        faults: [...faultsOfFailing(verdict, !isStart), ...missingTrouble(symptoms, transcripts)],
        transcripts,
        verdict,
      };
    },
  });

  const refused = (name: string, files: Files, refusal: Refusal): Trial => ({
    name: `${id} ${name}`,
    source: refusal.source,
    async run(frame, photograph) {
      const submission = { program: { kind, files }, check, address, given };
      let { verdict, transcripts } = await judgeIn(frame, { ...submission, bail: !thorough });
      // Most answers are refused by their first failure, and stopping there is quicker.
      const named = verdict.requirements.find(({ title }) => title === refusal.requirement);
      if (!thorough && named?.outcome !== 'failed')
        ({ verdict, transcripts } = await judgeIn(frame, submission));
      await photograph?.('');
      const faults = faultsOfFailing(verdict, true);
      const fault = faults.length === 0 && refusalFault(refusal, verdict, transcripts);
      if (fault) faults.push(`${fault}\n${indent(describeVerdict(verdict))}`);
      return { faults, transcripts, verdict };
    },
  });

  return [
    failing(['start', example.files]),
    ...Object.entries({ solution, ...right }).map(passing),
    ...Object.entries(wrong).map(([name, files]) => {
      const refusal = refusals[name];
      return refusal ? refused(name, files, refusal) : failing([name, files]);
    }),
  ];
}
