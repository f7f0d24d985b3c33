import { useSyncExternalStore } from 'react';
import { NO_PROGRESS, type Progress } from './progress';
import { getProgress, isProgressKept, subscribeToProgress } from './store';

/** The reader's progress, following changes in this tab and in others. Empty until the page has hydrated. */
export const useProgress = (): Progress =>
  useSyncExternalStore(subscribeToProgress, getProgress, () => NO_PROGRESS);

export const useExercisePassed = (exerciseId: string): boolean => useProgress().passed.has(exerciseId);

export const useProgressKept = (): boolean =>
  useSyncExternalStore(subscribeToProgress, isProgressKept, () => true);
