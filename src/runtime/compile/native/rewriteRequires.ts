import type { AnyNode, ImportExpression } from 'acorn';
import { full } from 'acorn-walk';
import { keysOf, specifierOf, type Context } from '../../modules/context';
import { isImportable } from '../../modules/fileKinds';
import { targetOf } from '../requires';
import { replace } from '../step';
import type { ReadScript } from './readScript';
import { namespaceOf, quote, type Request } from './specifiers';
import type { Surroundings, Target } from './Target';

const json = JSON.stringify;

const requestsIn = (context: Context & { bare?: boolean }, around: Surroundings): Request[] =>
  keysOf(context, around.pathsIn(context.folder)).map((key) => ({
    specifier: specifierOf(context.folder, key),
    bare: context.bare ?? false,
    names: [],
  }));

/** What is not there fails only when the call is reached, as in the frame. */
async function findAll(requests: Request[], around: Surroundings): Promise<[Request, Target][]> {
  const found: [Request, Target][] = [];
  for (const request of requests) {
    const target = await around.find(request.specifier);
    if (target && (target.kind === 'library' || isImportable(target.file))) found.push([request, target]);
  }
  return found;
}

/** Gives the statements that declare `require`, and the imports that it needs, which go after the code's own. */
export async function declareRequire(
  { unit, shape }: ReadScript,
  around: Surroundings,
): Promise<{ head: string; tail: string }> {
  if (!unit.scope.through.some(({ identifier }) => identifier.name === 'require'))
    return { head: '', tail: '' };
  const requests = [...shape.contexts.flatMap((context) => requestsIn(context, around)), ...shape.requires];
  let tail = '';
  const loaders = (await findAll(requests, around)).map(([request, target], index) => {
    const source = target.kind === 'commonJs' ? json(`${request.specifier}?lazy`) : quote(request, target);
    tail += `import * as __required${index} from ${source};`;
    return `${json(request.specifier)}: () => __interop.required(__required${index}, '${target.kind}')`;
  });
  const folders = Object.fromEntries(shape.contexts.map(({ folder }) => [folder, around.pathsIn(folder)]));
  return { head: `var require = __interop.requireFrom({ ${loaders.join()} }, ${json(folders)});`, tail };
}

/** Makes each `import()` choose among imports that are written out, since only those are bundled. */
export async function rewriteDynamicImports({ unit }: ReadScript, around: Surroundings): Promise<void> {
  const calls: ImportExpression[] = [];
  full(unit.ast, (node: AnyNode) => node.type === 'ImportExpression' && calls.push(node));
  for (const call of calls) {
    const wanted = targetOf(call.source);
    if (wanted === undefined) continue;
    const requests =
      typeof wanted === 'string'
        ? [{ specifier: wanted, bare: false, names: [] }]
        : requestsIn(wanted, around);
    const loaders = (await findAll(requests, around)).map(
      ([request, target]) =>
        `${json(request.specifier)}: () => import(${quote(request, target)}).then((found) => ${namespaceOf('found', target)})`,
    );
    replace(unit, call.start, call.start + 'import'.length, `__interop.importFrom({ ${loaders.join()} })`);
  }
}
