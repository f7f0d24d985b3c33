export { passExercise } from './passExercise';
export { markSolutionSeen, markSolutionUsed } from './store';
export { useExercisePassed, useProgress } from './useProgress';
