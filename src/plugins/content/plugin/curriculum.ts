import { existsSync } from 'node:fs';
import path from 'node:path';
import { AuthorError } from '../AuthorError';
import { readPaths } from '../curriculum/paths';
import { readQuestions } from '../curriculum/questions';
import { readOutline } from '../curriculum/readOutline';
import type { LessonGraph, Path } from '../../../protocol/course/graph';
import { layOutMap } from '../map/layOutMap';
import type { HomeData } from '../../../protocol/course/map';
import type { Area, Lesson, LessonOutline } from '../types';

/** What the site says about its lessons, outside their own files. */
export interface Curriculum {
  areas: Area[];
  paths: Path[];
  questions: HomeData['questions'];
}

/** Gives the text to show for a string: its translation, or the string itself. */
export type Wording = (key: string, text: string) => string;

/** Version 0.1 kept these lists in src/. A merge leaves behind one that a team edited, and nothing would read it. */
function checkNoOldLists(siteDir: string): void {
  for (const list of ['paths', 'questions', 'topics']) {
    const file = path.join(siteDir, `src/content/curriculum/${list}.ts`);
    if (existsSync(file)) {
      throw new AuthorError(
        file,
        `Move your entries to docs/_course/${list}.yml, and delete this file. See "Upgrading" in docs/handbook/teams.md.`,
      );
    }
  }
}

export function readCurriculum(docsDir: string, lessons: LessonOutline[], word: Wording): Curriculum {
  checkNoOldLists(path.dirname(docsDir));
  const outline = { ...readOutline(docsDir), lessons };
  return {
    areas: outline.areas
      .filter(({ id }) => lessons.some(({ area }) => area === id))
      .map(({ id, label, description }) => ({
        id,
        label: word(`area.${id}.label`, label),
        description: description && word(`area.${id}.description`, description),
      })),
    paths: readPaths(docsDir, outline).map(({ id, title, description, lessons }) => ({
      id,
      title: word(`path.${id}.title`, title),
      description: word(`path.${id}.description`, description),
      lessons,
    })),
    questions: readQuestions(docsDir, outline).map(({ id, text, url }) => ({
      text: word(`question.${id}`, text),
      url,
    })),
  };
}

export const graphOf = ({ areas, paths }: Curriculum, lessons: Lesson[]): LessonGraph => ({
  areas: areas.map(({ id, label }) => ({ id, label })),
  lessons: lessons.map(({ id, area, url, label, requires, covers, minutes, exercises }) => ({
    id,
    area,
    url,
    label,
    requires,
    covers,
    minutes,
    exercises: exercises.map(({ exercise }) => exercise.id),
    addedLater: exercises.flatMap(({ exercise }) => (exercise.addedLater ? exercise.id : [])),
  })),
  paths,
});

export const homeDataOf = ({ areas, questions }: Curriculum, lessons: Lesson[]): HomeData => ({
  layout: layOutMap(lessons),
  lessonDescriptions: Object.fromEntries(lessons.map(({ id, description }) => [id, description])),
  areaDescriptions: Object.fromEntries(areas.map(({ id, description }) => [id, description])),
  questions,
});
