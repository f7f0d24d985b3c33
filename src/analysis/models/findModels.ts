import { findMockFiles } from '../../protocol/practiceServer';
import type { Codebase } from '../Codebase';
import { wordsOf } from '../skim/tokens';
import { keyOf } from '../syntax/nodes';
import type { ObjectValue, Value } from '../values/value';
import { isInModelsPlace, mayHoldModel, MODEL_KEYS, namespaceFrom } from './conventions';
import { readModel, type Model } from './readModel';

const keyCount = (value: Value): number =>
  value.kind === 'object' ? MODEL_KEYS.filter((key) => value.members.has(key)).length : 0;

/** One key is not enough: a Kubernetes object has a `namespace` too. */
const isModel = (value: Value): value is ObjectValue =>
  value.kind === 'object' && value.members.has('namespace') && keyCount(value) > 1;

function candidatesIn({ files, scriptPaths }: Codebase): string[] {
  const mocks = findMockFiles(files);
  return scriptPaths.filter((path) => !mocks.includes(path) && mayHoldModel(path, files[path] ?? ''));
}

/** The models that a file makes and exports. One that it only passes on belongs to the file that made it. */
function exportedBy(codebase: Codebase, path: string): ObjectValue[] {
  const module = codebase.moduleOf(path);
  return [...(module.kind === 'object' ? module.members : [])].flatMap(([name, member]) => {
    const value = member.value();
    if (value.kind !== 'object' || value.madeAt.file !== path) return [];
    // umi names a default export after its file.
    return (name === 'default' ? keyCount(value) > (isInModelsPlace(path) ? 0 : 1) : isModel(value))
      ? value
      : [];
  });
}

function registeredBy(codebase: Codebase, path: string): ObjectValue[] {
  const script = codebase.script(path);
  return (script?.all('CallExpression') ?? []).flatMap(({ callee, arguments: [model] }) => {
    if (!script || !model || !['model', 'replaceModel'].includes(keyOf(callee) ?? '')) return [];
    const value = codebase.valueOf(script, model);
    return value.kind === 'object' && value.members.has('namespace') ? value : [];
  });
}

/** Every literal that looks like a model, wherever it stands. */
function writtenIn(codebase: Codebase, path: string): ObjectValue[] {
  const script = codebase.script(path);
  if (!script) return [];
  return script
    .all('ObjectExpression')
    .filter(({ properties }) => properties.some((property) => keyOf(property) === 'namespace'))
    .map((node) => codebase.valueOf(script, node))
    .filter(isModel);
}

/** A copy, as in `app.model({ ...users })`, is the same model. */
function identityOf({ namespace, file, location, reducers, effects }: Model): string {
  const handlers = [...reducers, ...effects];
  return JSON.stringify([namespace ?? [file], handlers.length > 0 ? handlers : location]);
}

/** The models of a project. A helper's template counts once for each model that is seen to be made from it. */
export function findModels(codebase: Codebase): Model[] {
  const paths = candidatesIn(codebase);
  const made = [exportedBy, registeredBy].flatMap((find) => paths.flatMap((path) => find(codebase, path)));
  const used = new Set(made.flatMap(({ literals }) => literals.map(({ node }) => node)));
  const others = paths
    .flatMap((path) => writtenIn(codebase, path))
    .filter(({ literals }) => literals.some(({ node }) => !used.has(node)));
  const models = new Map<string, Model>();
  for (const object of [...made, ...others]) {
    const { file } = object.madeAt;
    const model = readModel(object, isInModelsPlace(file) ? namespaceFrom(file) : undefined);
    const identity = identityOf(model);
    if (!models.has(identity)) models.set(identity, model);
  }
  return [...models.values()];
}

function exportsModel(codebase: Codebase, path: string): boolean {
  if (codebase.faultIn(path)) {
    // It is taken at its word, so that starting it shows the syntax error.
    const words = wordsOf(path, codebase.files[path] ?? '').map(({ value }) => value);
    return isInModelsPlace(path) || MODEL_KEYS.filter((key) => words.includes(key)).length > 1;
  }
  if (exportedBy(codebase, path).length > 0) return true;
  // Only a run can tell what an unknown helper makes.
  const module = codebase.moduleOf(path);
  const main = module.kind === 'object' ? module.members.get('default')?.value() : undefined;
  const isOpen =
    main?.kind === 'unknown' || (main?.kind === 'object' && !main.isWhole && main.madeAt.file === path);
  return isOpen && (isInModelsPlace(path) || writtenIn(codebase, path).length > 0);
}

/** The files to import, in order to start a project's models without its app. */
export const findModelFiles = (codebase: Codebase): string[] =>
  candidatesIn(codebase).filter((path) => exportsModel(codebase, path));
