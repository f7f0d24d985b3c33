import type { Path } from '../../../protocol/course/graph';
import type { Lesson } from '../types';

export interface LessonIndex {
  lessons: {
    id: string;
    url: string;
    title: string;
    requires: string[];
    covers: string[];
    examples: number;
    exercises: string[];
  }[];
  paths: { id: string; minutes: number; lessons: string[] }[];
}

/** The contents of /lessons.json. Scripts outside the project rely on its shape. */
export const lessonIndex = (lessons: Lesson[], paths: Path[], baseUrl: string): LessonIndex => ({
  lessons: lessons.map(({ id, url, title, requires, covers, examples, exercises }) => ({
    id,
    url: baseUrl + url.slice(1),
    title,
    requires,
    covers,
    examples: examples.length,
    exercises: exercises.map(({ exercise }) => exercise.id),
  })),
  paths: paths.map((path) => ({
    id: path.id,
    minutes: lessons.reduce((sum, { id, minutes }) => sum + (path.lessons.includes(id) ? minutes : 0), 0),
    lessons: path.lessons,
  })),
});
