/** What the lessons plugin hands to the page. This file is safe to import in the browser. */

export const LESSONS_PLUGIN = 'lessons';

export interface LessonNode {
  id: string;
  area: string;
  /** Without the site's base URL, as `<Link to>` takes it. */
  url: string;
  /** The short title. */
  label: string;
  requires: string[];
  covers: string[];
  minutes: number;
  /** Ids, as `lesson/name`. */
  exercises: string[];
  /** Those of them that do not reopen the lesson for a reader who had completed it. */
  addedLater?: string[];
}

export interface Path {
  id: string;
  title: string;
  description: string;
  /** Ids, in the order to take them. */
  lessons: string[];
}

/** Every page carries this, so what only one page needs is kept out of it. */
export interface LessonGraph {
  areas: { id: string; label: string }[];
  /** In reading order. */
  lessons: LessonNode[];
  paths: Path[];
}
