import { createRequire } from 'node:module';
import type { Nodes, Root } from 'mdast';
import type {} from 'mdast-util-mdx';
import { AuthorError } from '../AuthorError';
import { readText } from '../files';

// Docusaurus would pass these ES modules, hundreds of files, through Babel. Node loads them as they are.
const load = createRequire(__filename);
const { unified } = load('unified') as typeof import('unified');
const markdown = load('remark-parse') as typeof import('remark-parse');
const mdx = load('remark-mdx') as typeof import('remark-mdx');
const frontMatter = load('remark-frontmatter') as typeof import('remark-frontmatter');
const gfm = load('remark-gfm') as typeof import('remark-gfm');

const processor = unified().use(markdown.default).use([mdx.default, frontMatter.default, gfm.default]);
const parsed = new Map<string, { source: string; tree: Root }>();

/** `## Title {#id}` is Docusaurus's addition to MDX, and it escapes the brace in the same way. */
const escapeHeadingIds = (source: string): string => source.replace(/^(#{1,6} .*?)(?<!\\)\{#/gm, '$1\\{#');

/** The syntax tree of a page. It is shared between callers, who must not change it. */
export function parseMdx(file: string): Root {
  const source = readText(file);
  const known = parsed.get(file);
  if (known?.source === source) return known.tree;
  try {
    const tree = processor.parse(escapeHeadingIds(source));
    parsed.set(file, { source, tree });
    return tree;
  } catch (error) {
    const { line, message } = error as Error & { line?: number };
    throw new AuthorError(line ? `${file}:${line}` : file, `This is not valid MDX. ${message}`);
  }
}

/** A node and everything in it, in reading order. */
export const descendants = (node: Nodes): Nodes[] => [
  node,
  ...('children' in node ? node.children.flatMap(descendants) : []),
];
