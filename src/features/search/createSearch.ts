import MiniSearch, { type SearchOptions, type SearchResult } from 'minisearch';
import type { SearchPage } from '../../protocol/course/search';
import { excerptOf, type Excerpt } from './excerpt';
import { namesIn, termsIn, wordsIn } from './terms';

const MOST_HITS = 20;
const MOST_PER_PAGE = 2;

export interface Hit {
  url: string;
  title: string;
  group: string;
  heading: string;
  excerpt: Excerpt;
}

export type Search = (query: string) => Hit[];

/** Tried in turn until one finds something, so that a near miss never hides an exact name. */
const ATTEMPTS: SearchOptions[] = [
  { tokenize: namesIn, combineWith: 'AND' },
  { tokenize: wordsIn, combineWith: 'AND', fuzzy: (term) => (term.length > 3 ? 0.2 : false) },
  { tokenize: wordsIn, combineWith: 'OR', prefix: false },
];

export function createSearch(pages: SearchPage[]): Search {
  const entries = pages.flatMap((page) => page.sections.map((section) => ({ page, section })));
  const index = new MiniSearch({
    fields: ['title', 'heading', 'page', 'text', 'code'],
    tokenize: termsIn,
    searchOptions: {
      prefix: true,
      boost: { title: 5, heading: 3, page: 0.5, code: 0.4 },
      // The handbook is about the site, and most readers are asking about dva.
      boostDocument: (id: number) => (entries[id]?.page.group === 'handbook' ? 0.4 : 1),
    },
  });
  index.addAll(
    entries.map(({ page, section }, id) => ({
      id,
      ...section,
      [section.anchor ? 'page' : 'title']: page.title,
    })),
  );

  return (query) => {
    const results = ATTEMPTS.reduce<SearchResult[]>(
      (found, attempt) => (found.length > 0 ? found : index.search(query, attempt)),
      [],
    );
    const hits: Hit[] = [];
    const perPage = new Map<SearchPage, number>();
    for (const { id, terms } of results) {
      const entry = entries[id as number];
      if (!entry || hits.length === MOST_HITS) break;
      const { page, section } = entry;
      const count = (perPage.get(page) ?? 0) + 1;
      perPage.set(page, count);
      if (count > MOST_PER_PAGE) continue;
      hits.push({
        url: section.anchor ? `${page.url}#${section.anchor}` : page.url,
        title: page.title,
        group: page.group,
        heading: section.heading,
        excerpt: excerptOf(section, terms),
      });
    }
    return hits;
  };
}
