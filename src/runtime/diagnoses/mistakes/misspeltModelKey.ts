import { MODEL_KEYS } from '../../../analysis/models/conventions';
import { keyOf } from '../../../analysis/syntax/nodes';
import { memberOf, stringIn } from '../../../analysis/values/value';
import type { SourceLocation } from '../../../protocol/location';
import { isObject } from '../../tracing/isObject';
import { defineDiagnosis } from '../diagnosis';
import { isSlip } from '../evidence/nearestType';
import type { Source } from '../evidence/Source';

/** The key's line, in the literal that has the namespace or else in the only one that has the key. */
function locateKey(source: Source, key: string, namespace: unknown): SourceLocation | undefined {
  const found = source
    .filesWith((text) => text.includes(key))
    .flatMap(({ script, valueOf }) =>
      script.all('ObjectExpression').flatMap((node) => {
        const property = node.properties.find((each) => keyOf(each) === key);
        if (!property) return [];
        return { owner: stringIn(memberOf(valueOf(node), 'namespace')), location: script.locate(property) };
      }),
    );
  return (found.length === 1 ? found[0] : found.find(({ owner }) => owner === namespace))?.location;
}

export const misspeltModelKey = defineDiagnosis({
  id: 'misspelt-model-key',
  topic: 'models',

  watch({ run, tracing, source, report }) {
    tracing.observe({
      modelOffered(_app, model) {
        if (!isObject(model)) return;
        // A plugin may read keys of its own, so only one that stands in the place of dva's is a mistake.
        for (const meant of MODEL_KEYS.filter((known) => !(known in model))) {
          const key = Object.keys(model).find((given) => isSlip(given, meant));
          if (!key) continue;
          const location = locateKey(source, key, model.namespace) ?? run.locate();
          report({ form: 'key', values: { key, meant }, location });
        }
      },
    });
  },
});
