import type { AnyNode } from 'acorn';
import { importsOf, type Binding } from '../../../analysis/imports';
import type { Script } from '../../../analysis/syntax/Script';
import type { Value } from '../../../analysis/values/value';
import type { SourceLocation } from '../../../protocol/location';
import type { Fact } from '../../../protocol/sentences/fact';
import type { Watch } from '../diagnosis';
import { isProbed } from './code/isProbed';
import { isOnLine } from './Source';
import { watchTypeErrors } from './typeErrors';

/** By library, names that it does not export. */
type AbsentExports = Record<string, string[]>;
type Listener = (name: string, location: SourceLocation, library: string) => void;

const lacks = (absent: AbsentExports, library: string, name: string): boolean =>
  Object.hasOwn(absent, library) && Boolean(absent[library]?.includes(name));

/** The library and the name, if a value is one that the library lacks, however it was imported. */
export function asAbsent(absent: AbsentExports, value: Value): { library: string; name: string } | undefined {
  if (value.kind !== 'package') return undefined;
  const [library, name = ''] = [value.specifier, value.path.at(-1)];
  const isExport = value.path.slice(0, -1).every((holder) => holder === 'default' || holder === 'effects');
  return isExport && lacks(absent, library, name) ? { library, name } : undefined;
}

function isOnlyLogged(script: Script, use: AnyNode): boolean {
  const user = script.closest(use, ({ type }) => /Call|New|Member|Function/.test(type));
  const callee = user?.type === 'CallExpression' ? user.callee : undefined;
  return callee?.type === 'MemberExpression' && script.isGlobal(callee.object, 'console');
}

function isUsed({ local }: Binding, script: Script): boolean {
  const uses = script.variableOf(local)?.references.filter((reference) => reference.isRead()) ?? [];
  return (
    uses.some(({ identifier }) => !isOnlyLogged(script, identifier as AnyNode)) && !isProbed(script, local)
  );
}

/** Tells when the program imports and uses, or fails on, a name that a library lacks. Asking for it is no use. */
export function watchAbsentExports(
  watch: Pick<Watch<string>, 'run' | 'tracing' | 'source'>,
  absent: AbsentExports,
  listener: Listener,
): void {
  const { run, source } = watch;

  watchTypeErrors(watch, (location) => {
    const code = source.file(location.file);
    for (const node of code?.script.all('CallExpression', 'NewExpression', 'MemberExpression') ?? []) {
      const needed = node.type === 'MemberExpression' ? node.object : node.callee;
      const found = code && isOnLine(node, location.line) && asAbsent(absent, code.valueOf(needed));
      if (found && !isProbed(code.script, needed)) listener(found.name, location, found.library);
    }
  });

  /** The module loader's warning shows that the import really ran. */
  const explainWarning = ({ id, values }: Fact): void => {
    if (id !== 'import.libraryLacks') return;
    const [file, library, name] = [String(values.file), String(values.specifier), String(values.name)];
    const script = lacks(absent, library, name) ? source.file(file)?.script : undefined;
    if (!script) return;
    const bindings = importsOf(script).flatMap((each) => (each.specifier === library ? each.bindings : []));
    if (bindings.some((binding) => binding.imported === name && isUsed(binding, script)))
      listener(name, { file, line: Number(values.line) }, library);
  };

  run.observe((event) => {
    const row = event.type === 'console' && event.values[0];
    if (row && typeof row === 'object' && 'id' in row) explainWarning(row);
  });
}
