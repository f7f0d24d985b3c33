import type { SourceLocation } from '../../protocol/location';
import { memberOf, merge, type ObjectValue, type Value } from './value';

type KnownCall = (args: Value[], madeAt: SourceLocation) => Value;

/** dva-model-extend merges each section, where a spread would replace it. */
function extendModel(parts: Value[], madeAt: SourceLocation): ObjectValue {
  const model = merge(parts, madeAt);
  for (const section of ['reducers', 'effects', 'subscriptions']) {
    const { location } = model.members.get(section) ?? {};
    const value = (): Value =>
      merge(
        parts.map((part) => memberOf(part, section)),
        madeAt,
      );
    if (location) model.members.set(section, { location, value });
  }
  return model;
}

/** The functions whose result is known without their source: a global by its name, an export after its package. */
export const KNOWN_CALLS = new Map<string, KnownCall>([
  ['Object.assign', merge],
  ['Object.freeze', merge],
  ['dva-model-extend', extendModel],
  ['dva-model-extend.default', extendModel],
]);
