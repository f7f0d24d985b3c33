import type { Example } from '../protocol/course/example';
import { findEntry, isScript, isTestFile, type Program } from '../protocol/program';

const DRAWS =
  /\.start\(\s*[^\s)]|\b(createRoot|hydrateRoot|ReactDOM\.render)\(|\bdocument\.(body|getElementById|querySelector)\b/;
const USES_ADDRESS =
  /<(\w*\.)?(Connected|Browser|Hash)?Router\b|\brouterRedux\.\w|\bcreate(Hash|Browser)History\b|\bhistory\.(push|replace|listen)|\blocation\.hash\s*=/;
const MAKES_STORE = /\b(dva|(legacy_)?createStore)\(/;
const STORE_LIBRARY = /\bfrom\s+['"](dva|redux)['"]/;
const DVA_CORE = /\bfrom\s+['"]dva-core['"]/;

/** Strings are matched too, and kept, so that the `//` of an address is not taken for a comment. */
const withoutComments = (source: string): string =>
  source.replace(/('(?:\\.|[^'\n])*'|"(?:\\.|[^"\n])*")|\/\/.*|\/\*[^]*?\*\//g, '$1');

const count = (source: string, pattern: RegExp): number => source.match(pattern)?.length ?? 0;

/** A forecast from the text alone. It only reserves room: the sandbox shows whatever a run really does. */
export function forecastShows({ kind, files }: Program): Example['shows'] {
  const source = Object.entries(files)
    .flatMap(([file, text]) => (isScript(file) ? text : []))
    .join('\n');
  const code = withoutComments(source);
  const startsItself = kind === 'project' && !findEntry(files) && !Object.keys(files).some(isTestFile);
  return {
    preview: kind !== 'project' || startsItself || DRAWS.test(code),
    addressBar: USES_ADDRESS.test(code),
    store: startsItself || DVA_CORE.test(code) || (STORE_LIBRARY.test(code) && MAKES_STORE.test(code)),
    tests: count(code, /^\s*(it|test)\b[.(]/gm) || undefined,
    consoleRows: Math.max(
      count(source, /\/\/ →/g),
      count(code, /\bconsole\.(log|info|warn|error|debug|table|group)\b/g),
    ),
  };
}
