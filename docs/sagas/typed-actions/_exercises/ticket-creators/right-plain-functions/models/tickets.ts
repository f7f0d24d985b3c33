import type { Model } from 'dva';

export interface Ticket {
  id: number;
  title: string;
  owner: string | null;
}

type Change = Pick<Ticket, 'id' | 'owner'>;

export const assign = (change: Change) => ({
  type: 'tickets/changed',
  change,
});
export const close = (id: number) => ({
  type: 'tickets/closed',
  id,
});

const initial: Ticket[] = [
  { id: 31, title: 'Invoice is missing', owner: null },
  { id: 32, title: 'Teapot arrived broken', owner: 'Omar' },
  { id: 33, title: 'Cannot sign in', owner: null },
];

export default {
  namespace: 'tickets',
  state: initial,
  reducers: {
    changed: (all: Ticket[], { change }: { change: Change }) =>
      all.map((one) =>
        one.id === change.id ? { ...one, ...change } : one,
      ),
    closed: (all: Ticket[], { id }: { id: number }) =>
      all.filter((one) => one.id !== id),
  },
} satisfies Model;
