import type { Plugin } from 'prettier';

type PluginLoader = () => Promise<unknown>;

const SCRIPT_PLUGINS: PluginLoader[] = [
  () => import('prettier/plugins/babel'),
  () => import('prettier/plugins/estree'),
];
const STYLE_PLUGINS: PluginLoader[] = [() => import('prettier/plugins/postcss')];

const LANGUAGES: { files: RegExp; parser: string; plugins: PluginLoader[] }[] = [
  { files: /\.(m?js|jsx)$/, parser: 'babel', plugins: SCRIPT_PLUGINS },
  { files: /\.tsx?$/, parser: 'babel-ts', plugins: SCRIPT_PLUGINS },
  { files: /\.json$/, parser: 'json', plugins: SCRIPT_PLUGINS },
  { files: /\.css$/, parser: 'css', plugins: STYLE_PLUGINS },
  { files: /\.less$/, parser: 'less', plugins: STYLE_PLUGINS },
];

/** As the lessons are formatted, so that formatting an untouched example changes nothing. */
const STYLE = { singleQuote: true, printWidth: 64 };

/** Formats with Prettier, fetched on first use. Rejects, naming the file and line, if the code does not parse. */
export async function formatFile(path: string, code: string): Promise<string> {
  const language = LANGUAGES.find(({ files }) => files.test(path));
  if (!language) return code;
  const [{ format }, ...plugins] = await Promise.all([
    import('prettier/standalone'),
    ...language.plugins.map((load) => load() as Promise<Plugin>),
  ]);
  try {
    return await format(code, { ...STYLE, filepath: path, parser: language.parser, plugins });
  } catch (error) {
    const { message, loc } = error as Error & { loc?: { start: { line: number } } };
    const reason = message.replace(/\s*\(\d+:\d+\)[^]*/, '');
    throw new Error(`${path}${loc ? `:${loc.start.line}` : ''}: ${reason}`, { cause: error });
  }
}
