const ROOT = /<svg\b((?:"[^"]*"|'[^']*'|[^'">])*)>(?:([^]*)<\/svg\s*>)?/;
const ATTRIBUTE = /([\w:.-]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/g;

const camelCase = (name: string): string =>
  name.replace(/[-:](.)/g, (_match, letter: string) => letter.toUpperCase());

function styleOf(text: string): object {
  const rules = [...text.matchAll(/([\w-]+)\s*:([^;]*)/g)];
  return Object.fromEntries(
    rules.map(([, name = '', value = '']) => [name.startsWith('--') ? name : camelCase(name), value.trim()]),
  );
}

function propOf([, name = '', double, single]: RegExpMatchArray): [string, unknown][] {
  const value = double ?? single ?? '';
  if (name === 'class') return [['className', value]];
  if (name === 'style') return [[name, styleOf(value)]];
  if (/^(xmlns:xlink|xml:\w+)$/.test(name)) return [[camelCase(name), value]];
  // What is left with a prefix is a drawing program's own.
  if (name.includes(':')) return [];
  return [[/^(data-|aria-|p-id$)/.test(name) ? name : camelCase(name), value]];
}

/** An SVG file as a module with its URL and a `ReactComponent`, as SVGR gives it in umi. */
export function svgModule(svg: string, url: string): string {
  const [, attributes = '', __html = ''] = ROOT.exec(svg.replace(/<!--[^]*?-->/g, '')) ?? [];
  const own = {
    ...Object.fromEntries([...attributes.matchAll(ATTRIBUTE)].flatMap(propOf)),
    dangerouslySetInnerHTML: { __html },
  };
  return (
    `import { createElement, forwardRef } from 'react'; export default ${JSON.stringify(url)};` +
    `export const ReactComponent = forwardRef(({ children, ...props }, ref) => createElement('svg', { ...${JSON.stringify(own)}, ...props, ref }));`
  );
}
