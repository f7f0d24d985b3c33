import type { SourceLocation } from '../../protocol/location';
import { memberOf, stringIn, type ObjectValue, type Value } from '../values/value';

export interface Handler {
  name: string;
  location: SourceLocation;
  /** An effect's `type` option, such as `takeLatest`. */
  type?: string;
}

export interface Model {
  /** Undefined where only a run could tell. */
  namespace?: string;
  /** The file that makes it, which for a helper's model is the one that calls the helper. */
  file: string;
  /** The line of its `namespace`, or else of its start. */
  location: SourceLocation;
  reducers: Handler[];
  effects: Handler[];
  subscriptions: Handler[];
  /** False if it may have handlers that could not be followed. */
  isWhole: boolean;
  /** The object literals that it is written in. */
  spans: { file: string; firstLine: number; lastLine: number }[];
}

/** `reducers` may be `[reducers, enhancer]`. */
function sectionOf(model: Value, key: string): Value {
  const section = memberOf(model, key);
  return section.kind === 'array' ? memberOf(section, '0') : section;
}

function handlersIn(section: Value, hasOptions = false): Handler[] {
  return [...(section.kind === 'object' ? section.members : [])].map(([name, { location, value }]) => {
    const type = hasOptions ? stringIn(memberOf(memberOf(value(), '1'), 'type')) : undefined;
    return { name, location, type };
  });
}

export function readModel(object: ObjectValue, impliedNamespace?: string): Model {
  const namespace = object.members.get('namespace');
  const [reducers, effects] = [sectionOf(object, 'reducers'), sectionOf(object, 'effects')];
  return {
    namespace: namespace || !object.isWhole ? stringIn(namespace?.value()) : impliedNamespace,
    file: object.madeAt.file,
    location: namespace?.location ?? object.madeAt,
    reducers: handlersIn(reducers),
    effects: handlersIn(effects, true),
    subscriptions: handlersIn(sectionOf(object, 'subscriptions')),
    isWhole: [object, reducers, effects].every((part) =>
      part.kind === 'object' ? part.isWhole : part.kind === 'constant',
    ),
    spans: object.literals.map(({ script, node: { loc } }) => ({
      file: script.path,
      firstLine: loc?.start.line ?? 1,
      lastLine: loc?.end.line ?? 1,
    })),
  };
}
