import { PATHS } from '../curriculum/paths';
import { QUESTIONS } from '../curriculum/questions';
import { readOutline } from '../curriculum/readOutline';
import { resolvePaths } from '../curriculum/resolvePath';
import type { LessonGraph, Path } from '../graph';
import { readLessons } from '../readLessons';
import type { Area, Lesson } from '../types';

export interface Curriculum {
  /** Those that have a lesson. */
  areas: Area[];
  lessons: Lesson[];
  paths: Path[];
  questions: { topic: string; text: string; url: string }[];
}

export function readCurriculum(docsDir: string): Curriculum {
  const { areas } = readOutline(docsDir);
  const lessons = readLessons(docsDir);
  return {
    areas: areas.filter(({ id }) => lessons.some(({ area }) => area === id)),
    lessons,
    paths: resolvePaths(PATHS, { areas, lessons }).map(({ areas, ...path }) => path),
    questions: QUESTIONS.flatMap((question) => {
      const answer = lessons.find(({ covers }) => covers.includes(question.topic));
      return answer ? { ...question, url: answer.url } : [];
    }),
  };
}

/** The same curriculum with each string that is not in a lesson's own file passed through `word`. */
export const reword = (
  { areas, lessons, paths, questions }: Curriculum,
  word: (key: string, text: string) => string,
): Curriculum => ({
  lessons,
  areas: areas.map(({ id, label, description }) => ({
    id,
    label: word(`area.${id}.label`, label),
    description: description && word(`area.${id}.description`, description),
  })),
  paths: paths.map((path) => ({
    ...path,
    title: word(`path.${path.id}.title`, path.title),
    description: word(`path.${path.id}.description`, path.description),
  })),
  questions: questions.map((question) => ({
    ...question,
    text: word(`question.${question.topic}`, question.text),
  })),
});

export const graphOf = ({ areas, lessons, paths }: Curriculum): LessonGraph => ({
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
  })),
  paths,
});
