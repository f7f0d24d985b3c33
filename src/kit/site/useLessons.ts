import { usePluginData } from '@docusaurus/useGlobalData';
import { LESSONS_PLUGIN, type LessonGraph } from '../../protocol/course/graph';

/** The areas, lessons and paths of the site. */
export const useLessons = (): LessonGraph =>
  usePluginData(LESSONS_PLUGIN, undefined, { failfast: true }) as LessonGraph;
