export { markExercisePassed, markStarted } from './store';
export { useExercisePassed, useProgress } from './useProgress';
