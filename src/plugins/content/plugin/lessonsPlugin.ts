import path from 'node:path';
import type { LoadContext, Plugin, TranslationFileContent } from '@docusaurus/types';
import { readOutline } from '../curriculum/readOutline';
import { LESSONS_PLUGIN } from '../../../protocol/course/graph';
import { readLessons } from '../readLessons';
import { graphOf, homeDataOf, readCurriculum } from './curriculum';
import { CONTENT_STATIC_DIR, sandboxDataFile, writeJson } from './generated';
import { lessonIndex } from './lessonIndex';
import { pagesOf, searchPagesOf, withPageWords } from './pages';

/**
 * The docs plugin watches these for us. When two plugins reload for one edit, the slower one restores the
 * other's old content; so this plugin watches nothing, and reads the lessons afresh after every reload.
 */
export const DOCS_INCLUDE = ['**/*.{md,mdx}', '**/_{course,shared,examples,exercises}/**/*'];

/** The curriculum's strings that have a translation, by key. */
type Translations = Record<string, string>;

export function lessonsPlugin({ siteDir, baseUrl }: LoadContext): Plugin<Translations> {
  const docsDir = path.join(siteDir, 'docs');
  const write = (file: string, data: unknown): void => writeJson(path.join(siteDir, file), data);

  function englishMessages(): TranslationFileContent {
    const messages: TranslationFileContent = {};
    readCurriculum(docsDir, readOutline(docsDir).lessons, (key, message) => {
      messages[key] = { message };
      return message;
    });
    return messages;
  }

  return {
    name: LESSONS_PLUGIN,
    loadContent: () => ({}),
    getTranslationFiles: () => [{ path: 'curriculum', content: englishMessages() }],
    translateContent({ translationFiles }) {
      const english = englishMessages();
      return Object.fromEntries(
        Object.entries(translationFiles[0]?.content ?? {})
          .filter(([key, { message }]) => message !== english[key]?.message)
          .map(([key, { message }]) => [key, message]),
      );
    },

    async allContentLoaded({ allContent, actions }) {
      const pages = pagesOf(allContent, siteDir);
      const lessons = readLessons(docsDir).map((lesson) => withPageWords(lesson, pages));
      const translations = allContent[LESSONS_PLUGIN]?.default as Translations;
      const curriculum = readCurriculum(docsDir, lessons, (key, text) => translations[key] ?? text);

      for (const { examples, exercises } of lessons) {
        for (const { example } of examples) write(sandboxDataFile(example.id), example);
        for (const { exercise } of exercises) write(sandboxDataFile(exercise.id), exercise);
      }
      write(`${CONTENT_STATIC_DIR}/lessons.json`, lessonIndex(lessons, curriculum.paths, baseUrl));
      actions.setGlobalData(graphOf(curriculum, lessons));
      await actions.createData('home.json', JSON.stringify(homeDataOf(curriculum, lessons)));
      await actions.createData('search.json', JSON.stringify(searchPagesOf(pages, lessons)));
    },
  };
}
