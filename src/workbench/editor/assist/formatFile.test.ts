import { expect, it } from 'vitest';
import { formatFile } from './formatFile';

it.each([
  ['index.js', 'const a=<b c="d">e</b>;f("g")', `const a = <b c="d">e</b>;\nf('g');\n`],
  ['cast.ts', 'const a=<number>b', 'const a = <number>b;\n'],
  ['App.tsx', 'const A=(p:{n:number})=><i/>', 'const A = (p: { n: number }) => <i />;\n'],
  ['data.json', '{"a":[1,2]}', '{ "a": [1, 2] }\n'],
  ['app.less', '.a{.b{color:@c}}', '.a {\n  .b {\n    color: @c;\n  }\n}\n'],
  ['notes.txt', 'as  it is', 'as  it is'],
])('formats %s', async (path, code, formatted) => {
  expect(await formatFile(path, code)).toBe(formatted);
});

it('names the file and line of code that does not parse', async () => {
  await expect(formatFile('models/a.js', 'one();\nconst = 2;')).rejects.toThrow(
    /^models\/a\.js:2: Unexpected token$/,
  );
});
