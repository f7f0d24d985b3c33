import type { AnyNode } from 'acorn';
import { importsOf, type Binding } from '../../../analysis/imports';
import { codeOnly } from '../../../analysis/skim/tokens';
import type { Script } from '../../../analysis/syntax/Script';
import type { SourceLocation } from '../../../protocol/location';
import type { Fact } from '../../../protocol/sentences/fact';
import { propertyReadIn, withoutCall } from '../../errors/engineErrors';
import type { Watch } from '../diagnosis';
import { isProbed, named } from './probes';

/** By library, names that it does not export. */
type AbsentExports = Record<string, string[]>;
type Listener = (name: string, location: SourceLocation, library: string) => void;

/** The names that a file binds to a library or to parts of it. */
const bindingsOf = (library: string, script: Script): Binding[] =>
  importsOf(script).flatMap(({ specifier, bindings }) => (specifier === library ? bindings : []));

function isOnlyLogged(script: Script, use: AnyNode): boolean {
  const user = script.closest(use, ({ type }) => /Call|New|Member|Function/.test(type));
  const callee = user?.type === 'CallExpression' ? user.callee : undefined;
  return callee?.type === 'MemberExpression' && script.isGlobal(callee.object, 'console');
}

function isUsed({ local }: Binding, script: Script): boolean {
  const uses = script.variableOf(local)?.references.filter((reference) => reference.isRead()) ?? [];
  return (
    uses.some(({ identifier }) => !isOnlyLogged(script, identifier as AnyNode)) &&
    !isProbed(local.name, codeOnly(script.path, script.text))
  );
}

function tripsOver(name: string, receivers: string[], text: string, line: string, error: string): boolean {
  const property = propertyReadIn(error);
  const isBlamed = property ? line.includes(`${name}.${property}`) : new RegExp(`\\b${name}\\b`).test(error);
  const comesFrom = (receiver: string): boolean =>
    receiver === name ||
    new RegExp(named(`${receiver}.${name}`)).test(line) ||
    new RegExp(`\\{[^{}]*${named(name)}[^{}]*\\}\\s*=\\s*${named(receiver)}`).test(text);
  return isBlamed && receivers.some(comesFrom);
}

/** Tells when the program imports and uses, or fails on, a name that a library lacks. Asking for it is no use. */
export function watchAbsentExports(
  { run, tracing, source }: Pick<Watch<string>, 'run' | 'tracing' | 'source'>,
  absent: AbsentExports,
  listener: Listener,
): void {
  const explainError = (error: string, location: SourceLocation | undefined): void => {
    if (!location || !error.includes('TypeError')) return;
    const script = source.codebase.script(location.file);
    if (!script) return;
    const text = source.text(location.file);
    const { line } = source.around(location);
    for (const [library, names] of Object.entries(absent)) {
      const receivers = bindingsOf(library, script).flatMap(({ imported, local }) =>
        /^(\*|default)$/.test(imported) ? local.name : [imported, local.name],
      );
      const name = names.find((each) => tripsOver(each, receivers, text, line, error));
      if (name) listener(name, location, library);
    }
  };

  /** The module loader's warning shows that the import really ran. */
  const explainWarning = ({ id, values }: Fact): void => {
    if (id !== 'import.libraryLacks') return;
    const [file, library, name] = [String(values.file), String(values.specifier), String(values.name)];
    if (!Object.hasOwn(absent, library) || !absent[library]?.includes(name)) return;
    const script = source.codebase.script(file);
    if (
      script &&
      bindingsOf(library, script).some((binding) => binding.imported === name && isUsed(binding, script))
    )
      listener(name, { file, line: Number(values.line) }, library);
  };

  run.observe((event) => {
    if (event.type === 'problem' && typeof event.message === 'string')
      explainError(event.message, event.location);
    const row = event.type === 'console' && event.values[0];
    if (row && typeof row === 'object' && 'id' in row) explainWarning(row);
  });
  tracing.observe({
    runEnded({ outcome }, error) {
      if (outcome === 'failed' && error instanceof TypeError)
        explainError(withoutCall(String(error)), run.locate(error));
    },
  });
}
