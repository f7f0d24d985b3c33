import type { Example } from '../protocol/course/example';
import { findEntry, isScript, isTestFile, type Program } from '../protocol/program';
import { skimImports } from './skim/skimImports';
import { codeOnly } from './skim/tokens';

const DRAWS =
  /\.start\(\s*[^\s)]|\b(createRoot|hydrateRoot|ReactDOM\.render)\(|\bdocument\.(body|getElementById|querySelector)\b/;
const USES_ADDRESS =
  /<(\w*\.)?(Connected|Browser|Hash)?Router\b|\brouterRedux\.\w|\bcreate(Hash|Browser)History\b|\bhistory\.(push|replace|listen)|\blocation\.hash\s*=/;
const MAKES_STORE = /\b(dva|(legacy_)?createStore)\(/;

const count = (source: string, pattern: RegExp): number => source.match(pattern)?.length ?? 0;

/** A forecast from the tokens alone. It only reserves room: the sandbox shows whatever a run really does. */
export function forecastShows({ kind, files }: Program): Example['shows'] {
  const scripts = Object.entries(files).filter(([path]) => isScript(path));
  const source = scripts.map(([, text]) => text).join('\n');
  const code = scripts.map(([path, text]) => codeOnly(path, text)).join('\n');
  const imported = skimImports(files);
  const makesStore =
    imported.includes('dva-core') ||
    (['dva', 'redux'].some((name) => imported.includes(name)) && MAKES_STORE.test(code));
  const startsItself = kind === 'project' && !findEntry(files) && !Object.keys(files).some(isTestFile);
  return {
    preview: kind !== 'project' || startsItself || DRAWS.test(code),
    addressBar: USES_ADDRESS.test(code),
    store: startsItself || makesStore,
    tests: count(code, /^\s*(it|test)\b[.(]/gm) || undefined,
    consoleRows: Math.max(
      count(source, /\/\/ →/g),
      count(code, /\bconsole\.(log|info|warn|error|debug|table|group)\b/g),
    ),
  };
}
