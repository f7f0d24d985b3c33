import { lineBreaksOf } from '../step';

const EXPORT_OF_DEFAULT = /^export\s+([\w$]+)\s*(?:(,)|(?=from\s*['"]))/;
const SOURCE = /\bfrom\s*('[^']*'|"[^"]*")/;
const BOUND_METHOD = /^::([\w$]+(?:\.[\w$]+)*)\.([\w$]+)/;

/** `export A from './a'`, `export default from './a'` and `export A, { b } from './a'`. */
function rewriteExportOfDefault(code: string, position: number): string | undefined {
  const start = code.lastIndexOf('export', position);
  const match = EXPORT_OF_DEFAULT.exec(code.slice(start));
  const rest = code.slice(start + (match?.[0].length ?? 0));
  const source = SOURCE.exec(rest)?.[1];
  if (!match || !source) return undefined;
  const [written, name, comma] = match;
  const more = comma ? `from ${source}; export ` : '';
  return `${code.slice(0, start)}export { default as ${name} } ${more}${lineBreaksOf(written)}${rest}`;
}

/** `::this.save` is `this.save.bind(this)`. */
function rewriteBoundMethod(code: string, position: number): string | undefined {
  const rest = code.slice(position);
  return BOUND_METHOD.test(rest)
    ? code.slice(0, position) + rest.replace(BOUND_METHOD, '$1.$2.bind($1)')
    : undefined;
}

/** Rewrites the proposal at which parsing stopped, if it is one that the Babel of roadhog and umi accepts. */
export const rewriteProposal = (code: string, position: number): string | undefined =>
  rewriteBoundMethod(code, position) ?? rewriteExportOfDefault(code, position);
