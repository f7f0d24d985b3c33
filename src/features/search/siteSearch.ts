import pages from '@generated/lessons/default/search.json';
import { createSearch } from './createSearch';

export const search = createSearch(pages);
