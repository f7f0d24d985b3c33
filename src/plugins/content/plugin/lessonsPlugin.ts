import path from 'node:path';
import type { LoadContext, Plugin, TranslationFileContent } from '@docusaurus/types';
import { readOutline } from '../curriculum/readOutline';
import { LESSONS_PLUGIN } from '../../../protocol/course/graph';
import { readLessons } from '../readLessons';
import { graphOf, homeDataOf, readCurriculum, type Wording } from './curriculum';
import { CONTENT_STATIC_DIR, writeJson } from './generated';
import { lessonIndex } from './lessonIndex';
import { pagesOf, searchPagesOf, withPageWords } from './pages';
import { withSandboxWords } from './sandboxWords';
import { writeSandboxes } from './writeSandboxes';

/**
 * The docs plugin watches these for us. When two plugins reload for one edit, the slower one restores the
 * other's old content; so this plugin watches nothing, and reads the lessons afresh after every reload.
 */
export const DOCS_INCLUDE = ['**/*.{md,mdx}', '**/_{course,shared,examples,exercises}/**/*'];

/** The course's strings that have a translation, by key. */
type Translations = Record<string, string>;

export function lessonsPlugin({ siteDir, baseUrl }: LoadContext): Plugin<Translations> {
  const docsDir = path.join(siteDir, 'docs');

  /** Each translation file, with the reading that meets its strings. */
  const readers: Record<string, (word: Wording) => unknown> = {
    curriculum: (word) => readCurriculum(docsDir, readOutline(docsDir).lessons, word),
    exercises: (word) => readLessons(docsDir).map((lesson) => withSandboxWords(lesson, word)),
  };

  function englishMessages(name: string): TranslationFileContent {
    const messages: TranslationFileContent = {};
    readers[name]?.((key, message) => (messages[key] = { message }).message);
    return messages;
  }

  return {
    name: LESSONS_PLUGIN,
    loadContent: () => ({}),
    getTranslationFiles: () =>
      Object.keys(readers).map((name) => ({ path: name, content: englishMessages(name) })),
    translateContent: ({ translationFiles }) =>
      Object.fromEntries(
        translationFiles.flatMap(({ path: name, content }) => {
          const english = englishMessages(name);
          return Object.entries(content)
            .filter(([key, { message }]) => message !== english[key]?.message)
            .map(([key, { message }]) => [key, message]);
        }),
      ),

    async allContentLoaded({ allContent, actions }) {
      const pages = pagesOf(allContent, siteDir);
      const translations = allContent[LESSONS_PLUGIN]?.default as Translations;
      const word: Wording = (key, text) => translations[key] ?? text;
      const isTranslated = Object.keys(translations).length > 0;
      const lessons = readLessons(docsDir)
        .map((lesson) => withPageWords(lesson, pages))
        .map((lesson) => (isTranslated ? withSandboxWords(lesson, word) : lesson));
      const curriculum = readCurriculum(docsDir, lessons, word);

      writeSandboxes(siteDir, lessons);
      writeJson(
        path.join(siteDir, CONTENT_STATIC_DIR, 'lessons.json'),
        lessonIndex(lessons, curriculum.paths, baseUrl),
      );
      actions.setGlobalData(graphOf(curriculum, lessons));
      await actions.createData('home.json', JSON.stringify(homeDataOf(curriculum, lessons)));
      await actions.createData('search.json', JSON.stringify(searchPagesOf(pages, lessons)));
    },
  };
}
