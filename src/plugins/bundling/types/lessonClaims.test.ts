import { describe, expect, it } from 'vitest';
import { readLessons } from '../../content/readLessons';
import { createTypeService } from '../../../analysis/typescript/createTypeService';
import { gatherDeclarations } from './gatherDeclarations';

// A check.js cannot see the editor, so what lessons say about hover types and underlines is held here.
const service = createTypeService(gatherDeclarations(process.cwd()));
const examples = readLessons().flatMap((lesson) => lesson.examples);

/** An example with one file open, after the reader has made each `[from, to]` edit in it. */
function open(id: string, path: string, ...edits: [string, string][]) {
  const example = examples.find(({ example }) => example.id === id)?.example;
  let text = example?.files[path];
  if (!example || text === undefined) throw new Error(`There is no ${path} in ${id}.`);
  for (const [from, to] of edits) {
    expect(text).toContain(from);
    text = text.replace(from, to);
  }
  const program = { kind: example.kind, files: { ...example.files, [path]: text } };
  const problems = (file = path) => service.problems({ program, path: file, position: 0 });
  return {
    messages: () => problems().map(({ message }) => message),
    underlined: (file = path) => problems(file).map(({ from, to }) => program.files[file]?.slice(from, to)),
    /** Points at the first name in the first occurrence of `code`. */
    hover(code: string) {
      expect(text).toContain(code);
      return service.info({ program, path, position: text.indexOf(code) + 1 })?.signature;
    },
  };
}

describe('typed-sagas', { timeout: 60_000 }, () => {
  it('a yield is any, but call checks its arguments', () => {
    const edit = (...edits: [string, string][]) => open('typed-sagas/any', 'sagas.ts', ...edits);
    expect(edit().hover('user =')).toBe('const user: any');
    expect(edit(['getUser, 2', "getUser, '2'"]).underlined()).toEqual(['getUser']);
    expect(edit([': SagaIterator', '']).messages()).toEqual([
      expect.stringContaining("implicitly results in an 'any' type"),
    ]);
  });

  it('an annotation restores checking, and is believed', () => {
    const edit = (...edits: [string, string][]) => open('typed-sagas/annotated', 'sagas.ts', ...edits);
    expect(edit().hover('posts:')).toBe('const posts: Post[]');
    expect(edit(['user.name', 'user.nmae']).underlined()).toEqual(['nmae']);
    expect(edit(['user: User', 'user: string']).underlined()).toEqual(['name']);
  });

  it('yield* infers, and a plain yield does not', () => {
    const starred = open('typed-sagas/inferred', 'sagas.ts');
    expect(starred.hover('user,')).toBe('const user: User');
    expect(starred.hover('posts }')).toBe('const posts: Post[]');
    const plain = open('typed-sagas/inferred', 'sagas.ts', ['yield* all', 'yield all']);
    expect(plain.hover('user,')).toBe('const user: any');
    expect(plain.underlined()).toEqual([]);
  });

  it("a model's state is checked everywhere, and its action types and calls nowhere", () => {
    const edit = (change: [string, string]) => open('typed-sagas/dva-model', 'models/users.ts', change);
    const renamed = edit(['total: number', 'count: number']);
    expect(renamed.underlined()).toContain('total');
    expect(renamed.underlined('Users.tsx')).toEqual(['total']);
    expect(edit(["'save'", "'svae'"]).underlined()).toEqual([]);
    expect(edit(['getUsers, role', 'getUsers, 7']).underlined()).toEqual([]);
  });

  it('both results in a model claim to be numbers', () => {
    const example = open('typed-sagas/wait-in-dva', 'index.ts');
    expect(example.hover('wrong =')).toBe('const wrong: number');
    expect(example.hover('right =')).toBe('const right: number');
  });
});

describe('typed-actions', { timeout: 60_000 }, () => {
  it('a creator holds its type and its payload', () => {
    expect(open('typed-actions/creator', 'index.ts').hover('rename =')).toContain('<"user/rename", string>');
    expect(open('typed-actions/creator', 'index.ts', ["rename('Mei')", 'rename(7)']).underlined()).toEqual([
      '7',
    ]);
  });

  it('the reducer and the saga know each payload', () => {
    const reducer = open('typed-actions/spinner', 'users.ts');
    expect(reducer.hover('payload }) => ({\n    list: payload')).toContain('payload: User[]');
    expect(reducer.hover('payload }) => ({\n    list: []')).toContain('payload: string');
    expect(open('typed-actions/spinner', 'sagas.ts', ['page.list', 'page']).underlined()).toEqual(['page']);
  });

  it('the reducer refuses a handler for an action outside its type', () => {
    const narrowed = open('typed-actions/spinner', 'users.ts', [
      'ActionType<typeof loadUsers>',
      "ActionType<Omit<typeof loadUsers, 'failure'>>",
    ]);
    expect(narrowed.underlined()).not.toEqual([]);
  });

  it("a creator checks a model's payload at both ends", () => {
    const edit = (change: [string, string]) => open('typed-actions/with-dva', 'index.ts', change);
    expect(edit(['price: 48', 'cost: 48']).underlined()).toEqual(['cost']);
    expect(edit(['payload.price', 'payload.cost']).underlined()).toEqual(['cost']);
  });
});
