import { notFound } from '../../core/failures';
import type { Handler, Routes, ServerRequest } from '../../core/types';
import { fieldsOf, type Fields } from './input';

export type Row = Fields & { id: number };

interface Collection {
  path: string;
  /** What one row is called in messages. */
  noun: string;
  rows: Row[];
  defaults?: Fields;
  /** Throws a `Refusal` when the row, as it would be saved, is not acceptable. */
  validate(row: Row): void;
}

/** The routes that read, add, change and remove one row. Each resource writes its own list route. */
export function rowRoutes({ path, noun, rows, defaults, validate }: Collection): Routes {
  let lastId = Math.max(0, ...rows.map(({ id }) => id));

  function find({ params }: ServerRequest): Row {
    const row = rows.find(({ id }) => String(id) === params.id);
    if (!row) throw notFound(`${noun} ${params.id}`);
    return row;
  }

  const update: Handler = (request, response) => {
    const row = find(request);
    const changed = { ...row, ...fieldsOf(request), id: row.id };
    validate(changed);
    response.json(Object.assign(row, changed));
  };

  return {
    [`GET ${path}/:id`]: (request, response) => response.json(find(request)),
    [`POST ${path}`]: (request, response) => {
      const { id: _chosenByClient, ...fields } = fieldsOf(request);
      const row = { id: lastId + 1, ...defaults, ...fields };
      validate(row);
      lastId = row.id;
      rows.push(row);
      response.status(201).set('location', `${path}/${row.id}`).json(row);
    },
    [`PUT ${path}/:id`]: update,
    [`PATCH ${path}/:id`]: update,
    [`DELETE ${path}/:id`]: (request, response) => {
      const row = find(request);
      rows.splice(rows.indexOf(row), 1);
      response.json(row);
    },
  };
}
