import { isObject } from '../../tracing/isObject';
import { defineDiagnosis } from '../diagnosis';

const fieldOf = (value: unknown, key: string): unknown => (isObject(value) ? value[key] : undefined);

function asSearch(query: unknown): string {
  if (!isObject(query)) return typeof query === 'string' ? query.replace(/^\?/, '') : '';
  const given = Object.entries(query).filter(([, value]) => value !== undefined);
  return String(
    new URLSearchParams(given.map(([key, value]) => [key, isObject(value) ? '' : String(value)])),
  );
}

export const queryIgnored = defineDiagnosis({
  id: 'query-ignored',
  topic: 'navigation',

  watch({ run, tracing, report }) {
    tracing.observe({
      actionIntercepted({ type, action: { payload }, store, location }) {
        if (type !== run.stack.traits.routerActions.command) return;
        const target = fieldOf(fieldOf(payload, 'args'), '0');
        const search = asSearch(fieldOf(target, 'query'));
        // The program may have passed `search` as well, or taught its history to write queries.
        const arrived =
          fieldOf(target, 'search') || fieldOf(fieldOf(store.app?._history, 'location'), 'search');
        if (!search || arrived) return;
        const values = { method: String(fieldOf(payload, 'method')), search };
        report({ form: 'query', values, location, cause: JSON.stringify(location ?? null) });
      },
    });
  },
});
