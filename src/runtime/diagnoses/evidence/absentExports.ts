import type { SourceLocation } from '../../../protocol/location';
import type { Fact } from '../../../protocol/sentences/fact';
import type { Watch } from '../diagnosis';
import { isProbed, named } from './probes';
import { quoted } from './Source';

/** By library, names that it does not export. */
type AbsentExports = Record<string, string[]>;
type Listener = (name: string, location: SourceLocation, library: string) => void;

/** The names that a file binds to a library or to parts of it. */
function bindingsOf(library: string, text: string): string[] {
  const from = quoted(library);
  const clauses = new RegExp(
    `import([^'"]*)from\\s*${from}|(?:const|let|var)([^=;]*)=\\s*require\\(${from}`,
    'g',
  );
  return [...text.matchAll(clauses)].flatMap(
    ([, imported, required]) => (imported ?? required)?.match(/[\w$]+/g) ?? [],
  );
}

function isUsed(name: string, library: string, text: string): boolean {
  const alias =
    name === 'default' ? `import\\s+([\\w$]+)[^'"]*${quoted(library)}` : `${named(name)}\\s+as\\s+([\\w$]+)`;
  const local = new RegExp(alias).exec(text)?.[1] ?? name;
  const code = text.replace(/import[^'"]*from|(['"]).*?\1/g, '');
  const onlyLogged = new RegExp(`console\\.\\w+\\([^()]*${named(local)}(?!\\s*[(.])`, 'g');
  return !isProbed(local, code) && new RegExp(named(local)).test(code.replace(onlyLogged, ''));
}

function tripsOver(name: string, receivers: string[], text: string, line: string, error: string): boolean {
  const property = /reading '([\w$]+)'/.exec(error)?.[1];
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
    const text = source.text(location.file);
    const { line } = source.around(location);
    for (const [library, names] of Object.entries(absent)) {
      const receivers = bindingsOf(library, text);
      const name = names.find((each) => tripsOver(each, receivers, text, line, error));
      if (name) listener(name, location, library);
    }
  };

  /** The module loader's warning shows that the import really ran. */
  const explainWarning = ({ id, values }: Fact): void => {
    if (id !== 'import.libraryLacks') return;
    const [file, library, name] = [String(values.file), String(values.specifier), String(values.name)];
    if (!Object.hasOwn(absent, library) || !absent[library]?.includes(name)) return;
    if (isUsed(name, library, source.text(file)))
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
      if (outcome === 'failed' && error instanceof TypeError) explainError(String(error), run.locate(error));
    },
  });
}
