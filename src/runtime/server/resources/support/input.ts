import { Refusal } from '../../core/failures';
import type { ServerRequest } from '../../core/types';

export type Fields = Record<string, unknown>;

export function fieldsOf({ body }: ServerRequest): Fields {
  if (typeof body === 'object' && body !== null && !Array.isArray(body)) return body as Fields;
  throw new Refusal(400, 'BAD_BODY', 'The body must be a JSON object');
}

export const isText = (value: unknown): value is string => typeof value === 'string' && value.trim() !== '';

/** Refuses with HTTP 422 when any field has a message. */
export function demand(messages: Record<string, string | false>): void {
  const errors = Object.entries(messages).filter(([, message]) => message);
  if (errors.length === 0) return;
  const summary = errors.map(([, message]) => message).join('; ');
  throw new Refusal(422, 'INVALID', summary, { errors: Object.fromEntries(errors) });
}

export function countIn({ query }: ServerRequest, name: string, usual: number): number {
  const written = query[name];
  if (written === undefined || written === '') return usual;
  const count = Number(written);
  if (Number.isInteger(count) && count >= 1) return count;
  throw new Refusal(400, 'BAD_QUERY', `${name} must be a whole number from 1, not "${written}"`);
}

/** Whether any of the texts holds the request's `q`, in any case. */
export function matchesSearch({ query }: ServerRequest, ...texts: unknown[]): boolean {
  const wanted = String(query.q ?? '')
    .trim()
    .toLowerCase();
  return texts.some((text) => String(text).toLowerCase().includes(wanted));
}

export const slicePage = <Item>(items: Item[], page: number, size: number): Item[] =>
  items.slice((page - 1) * size, page * size);

export function pageOf<Item>(request: ServerRequest, items: Item[], usualSize: number) {
  const page = countIn(request, 'page', 1);
  const pageSize = countIn(request, 'pageSize', usualSize);
  return { list: slicePage(items, page, pageSize), total: items.length, page, pageSize };
}
