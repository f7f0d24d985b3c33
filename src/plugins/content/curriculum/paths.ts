import path from 'node:path';
import * as v from 'valibot';
import type { Path } from '../../../protocol/course/graph';
import { AuthorError, checkKnown } from '../AuthorError';
import { readYaml } from '../files';
import type { LessonOutline } from '../types';
import { ids, text, validateList } from '../validate';
import type { Outline } from './readOutline';

const PATH = {
  id: text,
  title: text,
  description: text,
  /** Taken whole. */
  areas: v.optional(ids, []),
  /** More lessons, each by its id or by a topic that it covers. */
  lessons: v.optional(ids, []),
};

/** Keeps the reading order, except that a prerequisite is moved up to where it is needed. */
function withPrerequisitesFirst(chosen: string[], all: LessonOutline[]): string[] {
  const seen = new Set<string>();
  const place = (id: string): string[] => {
    if (seen.has(id)) return [];
    seen.add(id);
    return [...(all.find((lesson) => lesson.id === id)?.requires.flatMap(place) ?? []), id];
  };
  return chosen.flatMap(place).filter((id) => chosen.includes(id));
}

/** Each onboarding path with its lessons. A path none of whose lessons is written yet is left out. */
export function readPaths(docsDir: string, outline: Outline): Path[] {
  const file = path.join(docsDir, '_course/paths.yml');
  const entries = validateList(PATH, readYaml(file), file);
  const areaIds = outline.areas.map(({ id }) => id);
  const lessonNames = [...outline.lessons.map(({ id }) => id), ...outline.topics];
  return entries.flatMap(({ id, title, description, areas, lessons, place }, index) => {
    if (entries.findIndex((entry) => entry.id === id) < index) {
      throw new AuthorError(place, `Two paths have the id "${id}".`);
    }
    if (areas.length + lessons.length === 0) {
      throw new AuthorError(place, `The path "${id}" needs the key "areas" or "lessons".`);
    }
    checkKnown(areas, areaIds, 'area', 'areas', place);
    checkKnown(lessons, lessonNames, 'lesson or topic', 'lessons', place);
    const chosen = outline.lessons
      .filter(
        ({ id, area, covers }) =>
          areas.includes(area) || [id, ...covers].some((key) => lessons.includes(key)),
      )
      .map(({ id }) => id);
    if (chosen.length === 0) return [];
    return { id, title, description, lessons: withPrerequisitesFirst(chosen, outline.lessons) };
  });
}
