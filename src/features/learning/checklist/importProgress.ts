import { translate } from '@docusaurus/Translate';
import { KB, LIMITS } from '../../../protocol/limits';
import type { LessonGraph } from '../../../protocol/course/graph';
import { readProgressFile, type FileFault } from '../progress/progressFile';
import { completedAt } from '../progress/standing';
import { getProgress, mergeProgress } from '../progress/store';

export interface Outcome {
  isError: boolean;
  text: string;
}

function describeFault(fault: FileFault | { fault: 'unreadable' }, file: string): string {
  switch (fault.fault) {
    case 'unreadable':
      return translate({ id: 'import.unreadable', message: 'The browser could not read {file}.' }, { file });
    case 'empty':
      return translate({ id: 'import.empty', message: '{file} is empty.' }, { file });
    case 'too-large':
      return translate(
        {
          id: 'import.tooLarge',
          message: '{file} is over {limit} KB, which is too large for a progress file.',
        },
        { file, limit: LIMITS.progressFileBytes / KB },
      );
    case 'not-json':
      return translate(
        {
          id: 'import.notJson',
          message: '{file} is not valid JSON: it is not a progress file, or it was cut off or edited.',
        },
        { file },
      );
    case 'not-progress':
      return translate(
        {
          id: 'import.notProgress',
          message: '{file} is not a progress file. Choose one saved with Export on this page.',
        },
        { file },
      );
    case 'newer':
      return translate(
        {
          id: 'import.newer',
          message: '{file} is version {version} of the progress file, from a newer copy of this site.',
        },
        { file, version: fault.version },
      );
    case 'damaged':
      return translate(
        {
          id: 'import.damaged',
          message: '{file} is damaged: "{field}" is missing or not valid. Export it again.',
        },
        { file, field: fault.field.slice(0, 80) },
      );
  }
}

function countAchieved({ lessons }: LessonGraph): { exercises: number; lessons: number } {
  const progress = getProgress();
  return {
    exercises: lessons.flatMap(({ exercises }) => exercises).filter((id) => progress.passed.has(id)).length,
    lessons: lessons.filter((lesson) => completedAt(lesson, progress)).length,
  };
}

/** Merges a file into the reader's progress, and says what that changed or why it changed nothing. */
export async function importProgress(file: File, graph: LessonGraph): Promise<Outcome> {
  const result = await file
    .slice(0, LIMITS.progressFileBytes + 1)
    .arrayBuffer()
    .then(
      (buffer) => readProgressFile(new Uint8Array(buffer)),
      () => ({ fault: 'unreadable' as const }),
    );
  if ('fault' in result) {
    const unchanged = translate({ id: 'import.unchanged', message: 'Your progress has not changed.' });
    return { isError: true, text: `${describeFault(result, file.name)} ${unchanged}` };
  }

  const before = countAchieved(graph);
  mergeProgress(result.progress);
  const after = countAchieved(graph);
  const known = graph.lessons.flatMap(({ exercises }) => exercises);
  const unknown = [...result.progress.passed.keys()].filter((id) => !known.includes(id)).length;
  const summary = translate(
    {
      id: 'import.merged',
      message:
        'Imported {file}. Exercises added: {exercises}. Lessons completed: {lessons}. Nothing was removed.',
    },
    {
      file: file.name,
      exercises: after.exercises - before.exercises,
      lessons: after.lessons - before.lessons,
    },
  );
  const note = translate(
    {
      id: 'import.unknown',
      message: 'Exercises that this site does not have, kept but not shown: {unknown}.',
    },
    { unknown },
  );
  return { isError: false, text: unknown > 0 ? `${summary} ${note}` : summary };
}
