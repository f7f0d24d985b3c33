import { keyOf } from '../../../analysis/syntax/nodes';
import { isObject } from '../../tracing/isObject';
import { defineDiagnosis } from '../diagnosis';
import { isProbed } from '../evidence/code/isProbed';
import { originalName } from '../evidence/code/names';
import { watchTypeErrors } from '../evidence/typeErrors';

/** What dva-loading keeps in its slice. */
const FLAGS = ['global', 'models', 'effects'];

export const missingLoadingPlugin = defineDiagnosis({
  id: 'missing-loading-plugin',
  topic: 'loading',

  watch(watch) {
    const { tracing, source, report } = watch;
    watchTypeErrors(watch, (location) => {
      const states = tracing.stores.filter(({ app }) => app).map(({ state }) => state);
      if (states.length === 0 || states.some((state) => isObject(state) && 'loading' in state)) return;
      for (const [node, { script, valueOf }] of source.at(location, 'MemberExpression')) {
        const [flag = '', slice] = [keyOf(node), node.object];
        if (!FLAGS.includes(flag) || originalName(script, slice) !== 'loading') continue;
        if (valueOf(slice).kind === 'unknown' && !isProbed(script, slice))
          return report({ form: 'read', values: { flag }, location, cause: 'loading' });
      }
    });
  },
});
