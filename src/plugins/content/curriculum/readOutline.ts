import { existsSync } from 'node:fs';
import path from 'node:path';
import * as v from 'valibot';
import { AuthorError, checkId, shortPath, suggest } from '../AuthorError';
import { listFolder, readText } from '../files';
import { readFrontMatter } from '../mdx/frontMatter';
import type { Area, LessonOutline } from '../types';
import { ids, text, validate } from '../validate';
import { readTopics, TOPICS_FILE } from './topics';

/** Folders of docs/ that hold plain pages. Every other folder is an area. */
export const PAGE_FOLDERS = ['handbook', 'reference'];

const position = v.optional(v.number('must be a number'), Number.MAX_SAFE_INTEGER);

const AREA = { label: v.optional(text), description: v.optional(text), position };
const LESSON = {
  title: text,
  description: text,
  requires: ids,
  covers: v.optional(ids, []),
  minutes: v.pipe(
    v.number('must be a number'),
    v.integer('must be a whole number'),
    v.minValue(1, 'must be 1 or more'),
  ),
  sidebar_position: position,
  sidebar_label: v.optional(text),
};

type Placed<Item> = { item: Item; position: number };
const inOrder = <Item>(placed: Placed<Item>[]): Item[] =>
  placed.sort((a, b) => a.position - b.position).map(({ item }) => item);

function readJson(file: string): unknown {
  const source = existsSync(file) ? readText(file) : '{}';
  try {
    return JSON.parse(source);
  } catch (error) {
    throw new AuthorError(file, `This is not valid JSON. ${(error as Error).message}`);
  }
}

function readArea(docsDir: string, id: string): Placed<Area> {
  const file = path.join(docsDir, id, '_category_.json');
  checkId(id, path.dirname(file));
  const { label, description, position } = validate(AREA, readJson(file), file, 'key');
  const fromName = id.charAt(0).toUpperCase() + id.slice(1).replaceAll('-', ' ');
  return { item: { id, label: label ?? fromName, description }, position };
}

function readLessonOutline(
  docsDir: string,
  area: string,
  id: string,
  topics: string[],
): Placed<LessonOutline> {
  const dir = path.join(docsDir, area, id);
  const file = path.join(dir, 'index.mdx');
  checkId(id, dir);
  if (!existsSync(file)) throw new AuthorError(dir, 'A lesson needs an index.mdx.');
  const { sidebar_position, sidebar_label, ...facts } = readFrontMatter(file, LESSON);
  const unknown = facts.covers.find((topic) => !topics.includes(topic));
  if (unknown) {
    throw new AuthorError(
      file,
      `Unknown topic "${unknown}" in covers.${suggest(unknown, topics)} The topics are in docs/${TOPICS_FILE}; a lesson may cover none.`,
    );
  }
  return {
    item: { id, area, file, url: `/${area}/${id}/`, label: sidebar_label ?? facts.title, ...facts },
    position: sidebar_position,
  };
}

const subfolders = (dir: string): string[] => listFolder(dir).folders.filter((name) => !name.startsWith('_'));

function readAreaLessons(docsDir: string, area: string, topics: string[]): LessonOutline[] {
  const dir = path.join(docsDir, area);
  const loose = listFolder(dir).files.find((file) => /^[^_].*\.mdx?$/.test(file));
  if (loose) throw new AuthorError(path.join(dir, loose), 'A lesson is a folder with an index.mdx in it.');
  return inOrder(subfolders(dir).map((id) => readLessonOutline(docsDir, area, id, topics)));
}

export interface Outline {
  /** Every area, whether or not it has a lesson yet. */
  areas: Area[];
  /** In reading order. */
  lessons: LessonOutline[];
  /** Every topic, whether or not a lesson covers it yet. */
  topics: string[];
}

/** Reads folders and front matter only, which is quick. */
export function readOutline(docsDir: string): Outline {
  const areaIds = subfolders(docsDir).filter((name) => !PAGE_FOLDERS.includes(name));
  const areas = inOrder(areaIds.map((id) => readArea(docsDir, id)));
  const topics = readTopics(docsDir);
  const lessons = areas.flatMap((area) => readAreaLessons(docsDir, area.id, topics));
  for (const lesson of lessons) {
    const first = lessons.find(({ id }) => id === lesson.id) ?? lesson;
    if (first !== lesson) {
      throw new AuthorError(
        lesson.file,
        `The id "${lesson.id}" is already used by ${shortPath(first.file)}.`,
      );
    }
  }
  return { areas, lessons, topics };
}
