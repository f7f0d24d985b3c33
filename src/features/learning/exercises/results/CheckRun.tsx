import { translate } from '@docusaurus/Translate';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import { sentences } from '../../../../kit/site/sentences';
import { createSayAuthored } from '../../../../protocol/sentences/authored';
import { createSay } from '../../../../protocol/sentences/say';
import type { ExerciseData } from '../../../../protocol/course/exercise';
import type { Files } from '../../../../protocol/program';
import { useFrameAssets } from '../../../../workbench/host/useFrameAssets';
import { judge } from '../../../../workbench/host/judge';
import type { RequirementResult, Verdict } from '../../../../workbench/host/verdict';
import { openHiddenFrame } from '../../../../workbench/host/openHiddenFrame';
import { ResultLine } from '../../../../kit/results/ResultLine';
import styles from '../../../../kit/results/Results.module.css';
import { Clues } from './Clues';
import { LineButton, type Reveal } from './LineButton';
import { sortClues } from './sortClues';
import { StopNotice } from './StopNotice';

interface Props {
  exercise: ExerciseData;
  attempt: { files: Files };
  verdict?: Verdict;
  onVerdict(verdict: Verdict): void;
  onReveal: Reveal;
}

/** Judges each attempt in a new frame, and shows the requirements as they are settled. */
export function CheckRun({ exercise, attempt, verdict, onVerdict, onReveal }: Props): ReactNode {
  const assets = useFrameAssets();
  const panel = useRef<HTMLDivElement>(null);
  const [progress, setProgress] = useState({ attempt, lines: [] as RequirementResult[] });

  useEffect(() => {
    const { check, checkWords = {}, example } = exercise;
    const say = createSay(sentences, createSayAuthored(checkWords));
    const frame = openHiddenFrame(assets, {
      title: translate({ id: 'exercise.frameTitle', message: 'The program being checked' }),
      say,
    });
    const submission = {
      program: { kind: example.kind, stack: example.stack, files: attempt.files },
      check,
      address: example.address,
      given: example.files,
    };
    let isCurrent = true;
    void judge(frame, submission, (lines) => setProgress({ attempt, lines })).then((result) => {
      frame.close();
      if (isCurrent) onVerdict(result);
    });
    return () => {
      isCurrent = false;
      frame.close();
    };
  }, [assets, attempt, exercise, onVerdict]);

  // The last attempt's titles hold the room until this one has its own.
  const isFresh = progress.attempt === attempt;
  const lines =
    verdict?.requirements ??
    progress.lines.map((line) => (isFresh ? line : { ...line, outcome: 'pending' as const }));
  if (lines.length === 0 && !verdict?.stop) return null;
  const { untold, locate } = sortClues(verdict);
  const reveal: Reveal = (location) => {
    onReveal(location);
    // The results are too far below the editor for both to be in view.
    panel.current
      ?.closest('[data-sandbox]')
      ?.querySelector('.cm-editor')
      ?.scrollIntoView({ block: 'center' });
  };

  return (
    <div ref={panel} className={styles.panel} data-passed={verdict?.passed}>
      {verdict?.stop && <StopNotice stop={verdict.stop} locate={locate} onReveal={reveal} />}
      <Clues clues={untold} onReveal={reveal} />
      {lines.length > 0 && (
        <ol
          className={styles.list}
          aria-label={translate({ id: 'exercise.requirements', message: 'Requirements' })}
        >
          {lines.map(({ title, outcome, message }, index) => (
            <ResultLine
              key={index}
              title={title}
              outcome={verdict && outcome === 'pending' ? 'skipped' : outcome}
            >
              {message}
              <LineButton location={locate(message)} onReveal={reveal} />
            </ResultLine>
          ))}
        </ol>
      )}
    </div>
  );
}
