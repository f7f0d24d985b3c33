import { useMemo } from 'react';
import { useLessons } from '../../../kit/site/useLessons';
import { standingOf, type Standing } from './standing';
import { useProgress } from './useProgress';

export function useStanding(): Standing {
  const graph = useLessons();
  const progress = useProgress();
  return useMemo(() => standingOf(graph, progress), [graph, progress]);
}
