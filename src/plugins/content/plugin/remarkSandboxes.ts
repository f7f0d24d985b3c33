import path from 'node:path';
import type { Identifier, Program } from 'estree';
import type { Nodes, Root, RootContent } from 'mdast';
import type { MdxJsxAttribute, MdxJsxFlowElement, MdxjsEsm } from 'mdast-util-mdx';
import { AuthorError } from '../AuthorError';
import { PAGE_FOLDERS } from '../curriculum/readOutline';
import { findEmbeds } from '../mdx/embeds';
import { descendants } from '../mdx/parseMdx';
import { sandboxDataFile } from './generated';

const identifier = (name: string): Identifier => ({ type: 'Identifier', name });
const program = (statement: Program['body'][number]): { estree: Program } => ({
  estree: { type: 'Program', sourceType: 'module', body: [statement] },
});

const importOf = (name: string, file: string): MdxjsEsm => ({
  type: 'mdxjsEsm',
  value: '',
  data: program({
    type: 'ImportDeclaration',
    specifiers: [{ type: 'ImportDefaultSpecifier', local: identifier(name) }],
    source: { type: 'Literal', value: file },
    attributes: [],
  }),
});

const attribute = (name: string, value: string | number): MdxJsxAttribute => ({
  type: 'mdxJsxAttribute',
  name,
  value: {
    type: 'mdxJsxAttributeValueExpression',
    value: String(value),
    data: program({
      type: 'ExpressionStatement',
      expression: typeof value === 'number' ? { type: 'Literal', value } : identifier(value),
    }),
  },
});

const element = (name: string, attributes: MdxJsxAttribute[], children: Nodes[] = []): MdxJsxFlowElement => ({
  type: 'mdxJsxFlowElement',
  name,
  attributes,
  children: children as MdxJsxFlowElement['children'],
});

/** Where the "Test out" link in a lesson's header goes. */
const asTestOutTarget = (exercise: MdxJsxFlowElement): MdxJsxFlowElement =>
  element('div', [{ type: 'mdxJsxAttribute', name: 'id', value: 'test-out' }], [exercise]);

/** Makes a task.mdx `<Exercise exercise={data}>task <Hint index={0}>… <Explanation>…</Exercise>`. */
function wrapTask(tree: Root, exerciseId: string): void {
  descendants(tree)
    .flatMap((node) => ('attributes' in node && node.name === 'Hint' ? node : []))
    .forEach((hint, index) => (hint as MdxJsxFlowElement).attributes.push(attribute('index', index)));
  const isHeader = (node: RootContent): boolean => node.type === 'mdxjsEsm' || node.type === 'yaml';
  const body = tree.children.filter((node) => !isHeader(node));
  tree.children = [
    ...tree.children.filter(isHeader),
    importOf('exerciseData', `@site/${sandboxDataFile(exerciseId)}`),
    element('Exercise', [attribute('exercise', 'exerciseData')], body),
  ];
}

const TASK = /\/([^/]+)\/_exercises\/([^/]+)\/task\.mdx$/;
const LESSON = /\/([^/]+)\/([^/]+)\/index\.mdx$/;
const posix = (file: string): string => file.replaceAll(path.sep, '/');

export const isTaskFile = (file: string): boolean => TASK.test(posix(file));

/**
 * Turns live fences and `<Example>` into `<Sandbox example>`, and `<Exercise>` into its task.mdx.
 * Their data is imported from the files that the lessons plugin writes, never inlined: the bundler
 * caches a page by its own text, and sees a change to an example only through an import.
 */
export function remarkSandboxes(): (tree: Root, file: { path: string }) => void {
  return (tree, { path: file }) => {
    const embeds = findEmbeds(tree, file);
    const [, area = '', lessonId] = LESSON.exec(posix(file)) ?? [];
    if (embeds[0] && (!lessonId || PAGE_FOLDERS.includes(area))) {
      throw new AuthorError(embeds[0].place, "Live examples and exercises belong in a lesson's index.mdx.");
    }
    const task = TASK.exec(posix(file));
    if (task) wrapTask(tree, `${task[1]}/${task[2]}`);

    const firstExercise = embeds.find(({ kind }) => kind === 'exercise')?.node;
    embeds.forEach(({ kind, name, node }, index) => {
      const local = `Embedded${index}`;
      const [source, replacement] =
        kind === 'exercise'
          ? [`./_exercises/${name}/task.mdx`, element(local, [])]
          : [
              `@site/${sandboxDataFile(`${lessonId}/${name}`)}`,
              element('Sandbox', [attribute('example', local)]),
            ];
      Object.assign(node, node === firstExercise ? asTestOutTarget(replacement) : replacement, {
        data: undefined,
      });
      tree.children.push(importOf(local, source));
    });
  };
}
