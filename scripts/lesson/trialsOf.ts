import type { Lesson } from '../../src/plugins/content/types';
import { exampleTrial } from './exampleTrial';
import { exerciseTrials } from './exerciseTrials';
import type { Trial } from './trial';

export const trialsOf = ({ examples, exercises }: Lesson, thorough = false): Trial[] => [
  ...examples.map(exampleTrial),
  ...exercises.flatMap((exercise) => exerciseTrials(exercise, thorough)),
];
