import path from 'node:path';
import type { DocMetadata, LoadedContent } from '@docusaurus/plugin-content-docs';
import type { AllContent } from '@docusaurus/types';
import { AuthorError } from '../AuthorError';
import { parseMdx } from '../mdx/parseMdx';
import { readSections } from '../search/readSections';
import type { SearchPage } from '../../../protocol/course/search';
import type { Lesson } from '../types';

/** A page under docs/ as Docusaurus loaded it, which in another locale is its translation. */
export type Page = DocMetadata & { file: string };

export function pagesOf(allContent: AllContent, siteDir: string): Page[] {
  const { loadedVersions } = allContent['docusaurus-plugin-content-docs']?.default as LoadedContent;
  return (loadedVersions[0]?.docs ?? []).map((doc) => {
    const file = path.join(siteDir, doc.source.replace('@site', '.'));
    const missing = (['title', 'description'] as const).find((key) => !doc.frontMatter[key]);
    if (missing) throw new AuthorError(file, `The front matter key "${missing}" is missing.`);
    return { ...doc, file };
  });
}

const isPageOf = (page: Page, lesson: Lesson): boolean => page.id === `${lesson.area}/${lesson.id}/index`;

/** The lesson in the words of its page, and so in the language being built. */
export function withPageWords(lesson: Lesson, pages: Page[]): Lesson {
  const page = pages.find((candidate) => isPageOf(candidate, lesson));
  if (!page) return lesson;
  const { title, description, frontMatter } = page;
  return { ...lesson, title, description, label: frontMatter.sidebar_label ?? title };
}

export const searchPagesOf = (pages: Page[], lessons: Lesson[]): SearchPage[] =>
  pages.map((page) => {
    const lesson = lessons.find((candidate) => isPageOf(page, candidate));
    return {
      url: page.permalink.replace(/\/?$/, '/'),
      title: page.title,
      group: page.id.split('/')[0] ?? '',
      sections: readSections(parseMdx(page.file), page.description, lesson),
    };
  });
