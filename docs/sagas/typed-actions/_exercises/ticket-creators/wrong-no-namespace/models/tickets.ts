import type { Model } from 'dva';
import { createAction } from 'typesafe-actions';

export interface Ticket {
  id: number;
  title: string;
  owner: string | null;
}

export const assign = createAction('assign')<{
  id: number;
  owner: string;
}>();
export const close = createAction('close')<number>();

const initial: Ticket[] = [
  { id: 31, title: 'Invoice is missing', owner: null },
  { id: 32, title: 'Teapot arrived broken', owner: 'Omar' },
  { id: 33, title: 'Cannot sign in', owner: null },
];

export default {
  namespace: 'tickets',
  state: initial,
  reducers: {
    assign(
      tickets: Ticket[],
      action: ReturnType<typeof assign>,
    ) {
      const { id, owner } = action.payload;
      return tickets.map((ticket) =>
        ticket.id === id ? { ...ticket, owner } : ticket,
      );
    },
    close(tickets: Ticket[], action: ReturnType<typeof close>) {
      return tickets.filter(({ id }) => id !== action.payload);
    },
  },
} satisfies Model;
