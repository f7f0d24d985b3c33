import { compile } from '@mdx-js/mdx';
import remarkFrontmatter from 'remark-frontmatter';
import { expect, test } from 'vitest';
import { fence, TASK } from '../fixtures/docs';
import { remarkRecap } from './remarkRecap';
import { remarkSandboxes } from './remarkSandboxes';

const LESSON = '/site/docs/models/todos/index.mdx';
const toJsx = async (path: string, value: string): Promise<string> =>
  String(
    await compile(
      { path, value },
      { jsx: true, remarkPlugins: [remarkFrontmatter, remarkRecap, remarkSandboxes] },
    ),
  );

test('the code of an example is imported, never inlined, so a cached page cannot hold old code', async () => {
  const jsx = await toJsx(LESSON, `${fence('js live id=one', 'secret()')}\n\n<Example name="two" />`);
  expect(jsx).toContain('import Embedded0 from "@site/.generated/content/sandboxes/todos/one.json"');
  expect(jsx).toContain('<Sandbox example={Embedded1} />');
  expect(jsx).not.toContain('secret()');
});

test('an exercise is its task, and the first one is where "Test out" leads', async () => {
  const jsx = await toJsx(LESSON, '<Exercise name="a" />\n\n<Exercise name="b" />');
  expect(jsx).toContain('import Embedded1 from "./_exercises/b/task.mdx"');
  expect(jsx.match(/id="test-out"><\w+/g)).toEqual(['id="test-out"><Embedded0']);
});

test('a task is wrapped in its exercise, with its hints numbered', async () => {
  const jsx = await toJsx('/site/docs/models/todos/_exercises/add/task.mdx', TASK);
  expect(jsx).toContain('sandboxes/todos/add.json');
  expect(jsx).toMatch(
    /<Exercise exercise=\{exerciseData\}>.*<Hint index=\{0\}>.*<Hint index=\{1\}>.*<\/Exercise>/,
  );
});

test.each(['/site/docs/handbook/hosting.md', '/site/docs/reference/api/index.mdx'])(
  '%s cannot hold a live example',
  async (path) => {
    await expect(toJsx(path, fence('js live'))).rejects.toThrow("belong in a lesson's index.mdx");
  },
);

test('a recap has one heading, whoever wrote it', async () => {
  const headings = async (before: string) =>
    (await toJsx(LESSON, `${before}\n\n<Recap>\n\n- a\n\n</Recap>`)).match(/(?<=h2>{")\w+/g);
  expect(await headings('Text.')).toEqual(['Recap']);
  expect(await headings('## Summary')).toEqual(['Summary']);
});
