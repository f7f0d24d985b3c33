import path from 'node:path';
import type { Nodes } from 'mdast';
import { AuthorError, suggest } from '../../src/plugins/content/AuthorError';
import { readText } from '../../src/plugins/content/files';
import { descendants, parseMdx } from '../../src/plugins/content/mdx/parseMdx';
import type { Lesson } from '../../src/plugins/content/types';

const COMPONENTS_FILE = path.join(__dirname, '../../src/theme/MDXComponents/index.tsx');
/** `Example` is replaced at build time; the others come with Docusaurus. */
const OTHER_TAGS = ['Example', 'Details', 'Head'];
const TASK_TAGS = ['Hint', 'Explanation'];

/** Read as text, since the file itself can only be imported inside a Docusaurus build. */
function knownTags(): string[] {
  const [, exported = ''] = readText(COMPONENTS_FILE).split('export default');
  return [...(exported.match(/(?<![\w.])[A-Z]\w+/g) ?? []), ...OTHER_TAGS];
}

const importedNames = (nodes: Nodes[]): string[] =>
  nodes.flatMap((node) => (node.type === 'mdxjsEsm' ? (node.value.match(/\w+/g) ?? []) : []));

/** Finds what parses as MDX and then fails when the build draws the page. */
function checkFile(file: string, tags: string[]): void {
  const nodes = descendants(parseMdx(file));
  const imported = importedNames(nodes);
  for (const node of nodes) {
    const place = `${file}:${node.position?.start.line}`;
    if (node.type === 'mdxJsxFlowElement' || node.type === 'mdxJsxTextElement') {
      const [tag = ''] = (node.name ?? '').split('.');
      if (/^[A-Z]/.test(tag) && !tags.includes(tag) && !imported.includes(tag)) {
        throw new AuthorError(place, `Unknown component <${tag}>.${suggest(tag, tags)}`);
      }
    } else if (
      (node.type === 'mdxFlowExpression' || node.type === 'mdxTextExpression') &&
      imported.length === 0
    ) {
      if (JSON.stringify(node.data?.estree).includes('"type":"Identifier"')) {
        throw new AuthorError(place, `MDX runs {${node.value}} as code. Put it in backticks, or write \\{.`);
      }
    }
  }
}

export function checkMdx(lesson: Lesson): void {
  const tags = knownTags().filter((tag) => !TASK_TAGS.includes(tag));
  checkFile(lesson.file, [...tags, 'Exercise']);
  for (const { name } of lesson.exercises) {
    checkFile(path.join(path.dirname(lesson.file), '_exercises', name, 'task.mdx'), [...tags, ...TASK_TAGS]);
  }
}
