import path from 'node:path';
import type { LoadContext, Plugin, TranslationFileContent } from '@docusaurus/types';
import { LESSONS_PLUGIN } from '../graph';
import { graphOf, readCurriculum, reword, type Curriculum } from './curriculum';
import { CONTENT_STATIC_DIR, sandboxDataFile, writeJson } from './generated';
import { lessonIndex } from './lessonIndex';

export function lessonsPlugin({ siteDir, baseUrl }: LoadContext): Plugin<Curriculum> {
  const write = (file: string, data: unknown): void => writeJson(path.join(siteDir, file), data);
  return {
    name: LESSONS_PLUGIN,
    getPathsToWatch: () => ['docs/**/*'],
    loadContent: () => readCurriculum(path.join(siteDir, 'docs')),

    getTranslationFiles({ content }) {
      const messages: TranslationFileContent = {};
      reword(content, (key, message) => (messages[key] = { message }).message);
      return [{ path: 'curriculum', content: messages }];
    },
    translateContent: ({ content, translationFiles }) =>
      reword(content, (key, text) => translationFiles[0]?.content[key]?.message ?? text),

    contentLoaded({ content, actions }) {
      for (const { examples, exercises } of content.lessons) {
        for (const { example } of examples) write(sandboxDataFile(example.id), example);
        for (const { exercise } of exercises) write(sandboxDataFile(exercise.id), exercise);
      }
      write(`${CONTENT_STATIC_DIR}/lessons.json`, lessonIndex(content.lessons, baseUrl));
      actions.setGlobalData(graphOf(content));
    },
  };
}
