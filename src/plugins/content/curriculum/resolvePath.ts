import { AuthorError, suggest } from '../AuthorError';
import type { PathEntry } from './paths';
import type { Outline } from './readOutline';
import { TOPICS } from './topics';

const PATHS_FILE = 'src/plugins/content/curriculum/paths.ts';

function checkNames(entry: PathEntry, noun: string, names: string[], known: string[]): void {
  const unknown = names.find((name) => !known.includes(name));
  if (unknown === undefined) return;
  throw new AuthorError(
    PATHS_FILE,
    `The path "${entry.id}" names an unknown ${noun}, "${unknown}".${suggest(unknown, known)}`,
  );
}

/** The ids of a path's lessons in reading order, except that a prerequisite is moved up to where it is needed. */
function resolvePath(entry: PathEntry, outline: Outline): string[] {
  const { areas = [], lessons: named = [] } = entry;
  const byId = new Map(outline.lessons.map((lesson) => [lesson.id, lesson]));
  const areaIds = outline.areas.map(({ id }) => id);
  checkNames(entry, 'area', areas, areaIds);
  checkNames(entry, 'lesson', named, [...byId.keys(), ...TOPICS]);

  const chosen = outline.lessons
    .filter(
      ({ id, area, covers }) => areas.includes(area) || [id, ...covers].some((key) => named.includes(key)),
    )
    .map(({ id }) => id);
  const ordered = new Set<string>();
  const place = (id: string): void => {
    if (ordered.has(id)) return;
    byId.get(id)?.requires.forEach(place);
    ordered.add(id);
  };
  chosen.forEach(place);
  return [...ordered].filter((id) => chosen.includes(id));
}

/** Each path with its lessons. A path none of whose lessons is written yet is left out. */
export function resolvePaths(entries: PathEntry[], outline: Outline): (PathEntry & { lessons: string[] })[] {
  const repeated = entries.find((entry) => entries.find(({ id }) => id === entry.id) !== entry);
  if (repeated) throw new AuthorError(PATHS_FILE, `Two paths have the id "${repeated.id}".`);
  return entries
    .map((entry) => ({ ...entry, lessons: resolvePath(entry, outline) }))
    .filter(({ lessons }) => lessons.length > 0);
}
