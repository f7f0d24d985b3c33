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

/** How a wrong answer says that it must fail. */
export interface Refusal {
  /** The title of the requirement that must refuse it. */
  requirement: string;
  /** Text of an error that is the point of the answer, where it could pass for a slip. */
  throws?: string;
  /** The path of the answer. */
  source: string;
}

export interface LessonExercise {
  name: string;
  /** `path:line` of the tag. */
  source: string;
  exercise: ExerciseData;
  /** Whole projects, by the name of their file or folder (`wrong`, `wrong-mutates`). */
  wrong: Record<string, Files>;
  /** Whole projects that are right answers besides the solution, by name. */
  right: Record<string, Files>;
  /** By the name of the wrong answer. One that is a folder has none. */
  refusals: Record<string, Refusal>;
  expects: Expectations;
}

export interface Lesson extends LessonOutline {
  examples: LessonExample[];
  exercises: LessonExercise[];
}
