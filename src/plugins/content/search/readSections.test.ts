import { expect, test } from 'vitest';
import { docsWith, exercise, lesson } from '../fixtures/docs';
import { parseMdx } from '../mdx/parseMdx';
import { readLesson } from '../readLessons';
import { readSections } from './readSections';

const BODY = `Use \`put.resolve\` **now**.

## Wait for \`@@end\`

<Pitfall title="It hangs">

<Example name="list" />

</Pitfall>

## Again {#own-id}

## Again {/* #comment-id */}

<Recap>

- One
- Two

</Recap>

## Recap

<Exercise name="add" />`;

test('a page is cut at its headings, with the code of its examples and none of its answers', () => {
  const docs = docsWith({
    'models/todos/index.mdx': lesson(BODY),
    'models/todos/_examples/list/index.js': '  takeLatest();\n}\ntakeLatest();\n',
    ...exercise('models/todos/_exercises/add'),
  });
  const todos = readLesson('todos', docs);
  expect(readSections(parseMdx(todos.file), 'About.', todos)).toEqual([
    { heading: '', anchor: '', text: 'About. Use put.resolve now.', code: '' },
    { heading: 'Wait for @@end', anchor: 'wait-for-end', text: 'It hangs', code: 'takeLatest();' },
    { heading: 'Again', anchor: 'own-id', text: '', code: '' },
    { heading: 'Again', anchor: 'comment-id', text: 'One Two', code: '' },
    { heading: 'Recap', anchor: 'recap', text: 'Add a todo', code: '' },
  ]);
});
