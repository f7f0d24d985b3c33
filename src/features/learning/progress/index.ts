export { passExercise } from './passExercise';
export { markStarted } from './store';
export { useExercisePassed, useProgress } from './useProgress';
