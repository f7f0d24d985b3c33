import type { Model } from 'dva';
import { createAction } from 'typesafe-actions';

export interface Ticket {
  id: number;
  title: string;
  owner: string | null;
}

// Your creators go here.

const initial: Ticket[] = [
  { id: 31, title: 'Invoice is missing', owner: null },
  { id: 32, title: 'Teapot arrived broken', owner: 'Omar' },
  { id: 33, title: 'Cannot sign in', owner: null },
];

export default {
  namespace: 'tickets',
  state: initial,
  reducers: {},
} satisfies Model;
