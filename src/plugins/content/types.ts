import type { Example } from '../../protocol/course/example';
import type { ExerciseData } from '../../protocol/course/exercise';
import type { Files } from '../../protocol/program';

export interface Area {
  /** The name of its folder in docs/. */
  id: string;
  label: string;
  description?: string;
}

/** What a lesson's folder and front matter say about it. */
export interface LessonOutline {
  id: string;
  area: string;
  /** The path of its index.mdx. */
  file: string;
  /** `/area/id/`, without the site's base URL. */
  url: string;
  title: string;
  /** The short title, for the sidebar and the map. */
  label: string;
  description: string;
  requires: string[];
  covers: string[];
  minutes: number;
}

/** What the author says that a run will report. Anything else is a fault for the tests. */
export interface Expectations {
  /** Text of the alert. */
  throws?: string;
  /** Text of warning and error rows in the console. */
  warns: string[];
  /** Ids of diagnoses. */
  teaches: string[];
  typeErrors: boolean;
}

export interface LessonExample {
  name: string;
  /** `path:line` of the fence or the tag. */
  source: string;
  example: Example;
  /** The text of its check.js. */
  check?: string;
  expects: Expectations;
}

export interface LessonExercise {
  name: string;
  /** `path:line` of the tag. */
  source: string;
  exercise: ExerciseData;
  /** Whole projects, by the name of their folder (`wrong`, `wrong-mutates`). */
  wrong: Record<string, Files>;
  /** Whole projects that are right answers besides the solution, by the name of their folder. */
  right: Record<string, Files>;
  expects: Expectations;
}

export interface Lesson extends LessonOutline {
  examples: LessonExample[];
  exercises: LessonExercise[];
}
