import { PATHS } from '../curriculum/paths';
import { QUESTIONS } from '../curriculum/questions';
import { readOutline } from '../curriculum/readOutline';
import { resolvePaths } from '../curriculum/resolvePath';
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

export function readCurriculum(docsDir: string, lessons: LessonOutline[], word: Wording): Curriculum {
  const { areas } = readOutline(docsDir);
  return {
    areas: areas
      .filter(({ id }) => lessons.some(({ area }) => area === id))
      .map(({ id, label, description }) => ({
        id,
        label: word(`area.${id}.label`, label),
        description: description && word(`area.${id}.description`, description),
      })),
    paths: resolvePaths(PATHS, { areas, lessons }).map(({ id, title, description, lessons }) => ({
      id,
      title: word(`path.${id}.title`, title),
      description: word(`path.${id}.description`, description),
      lessons,
    })),
    questions: QUESTIONS.flatMap(({ topic, text }) => {
      const answer = lessons.find(({ covers }) => covers.includes(topic));
      return answer ? { text: word(`question.${topic}`, text), url: answer.url } : [];
    }),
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
