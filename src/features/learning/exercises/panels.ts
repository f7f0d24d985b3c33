// What an exercise needs only once the reader presses a button.
import siteConfig from '@generated/docusaurus.config';
import { fetchSiteFile } from '../../../kit/site/fetchSiteFile';
import { checkForNewBuild } from '../../../kit/site/newBuild';
import type { AnswerKeys, ExerciseData, PageExercise } from '../../../protocol/course/exercise';
import { CheckRun } from './results/CheckRun';
import { Solution } from './solution/Solution';

interface Panels {
  CheckRun: typeof CheckRun;
  Solution: typeof Solution;
  exercise: ExerciseData;
}

export async function loadPanels({ keysFile, ...exercise }: PageExercise): Promise<Panels> {
  try {
    const keys = (await (await fetchSiteFile(siteConfig.baseUrl + keysFile)).json()) as AnswerKeys;
    return { CheckRun, Solution, exercise: { ...exercise, ...(keys[exercise.id] as AnswerKeys[string]) } };
  } catch (error) {
    void checkForNewBuild();
    throw error;
  }
}
