import type { Resource } from '../core/types';
import { account } from './account';
import { chat } from './chat';
import { feed } from './feed';
import { news } from './news';
import { pictures } from './pictures';
import { products } from './products';
import { progress } from './progress';
import { search } from './search';
import { todos } from './todos';
import { transfers } from './transfers';
import { trouble } from './trouble';
import { users } from './users';

export const RESOURCES: Resource[] = [
  todos,
  users,
  products,
  search,
  account,
  feed,
  pictures,
  news,
  chat,
  progress,
  trouble,
  transfers,
];
