import { describe, expect, it } from 'vitest';
import { formatArguments } from './console';

const row = (...args) =>
  formatArguments(args)
    .map(({ text }) => text)
    .join(' ');

describe('a console row', () => {
  const cycle = { name: 'loop' };
  cycle.self = cycle;
  const shared = [1];
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();

  it.each(
    [
      [['bare', ['quoted', "it's"]], `bare ['quoted', "it's"]`],
      [[[undefined], NaN, -0, 1n, Symbol('id'), null], '[undefined] NaN -0 1n Symbol(id) null'],
      [[new Map([['a', { b: 1 }]]), new Set([1])], "Map(1) { 'a' => { b: 1 } } Set(1) { 1 }"],
      [[new TypeError('no'), new Date(0), /a/g], 'TypeError: no 1970-01-01T00:00:00.000Z /a/g'],
      [[cycle, [shared, shared]], "{ name: 'loop', self: [Circular] } [[1], [1]]"],
      [[{ 'todos/add': 1, 数据: {} }, Object.create(null)], "{ 'todos/add': 1, 数据: {} } {}"],
      [
        [
          new (class Todo {
            done = true;
          })(),
          function* load() {},
        ],
        'Todo { done: true } [GeneratorFunction: load]',
      ],
      [[Promise.resolve(), (function* () {})(), proxy], 'Promise {} Generator {} [unreadable]'],
      [
        [
          {
            get danger() {
              throw new Error('ran');
            },
          },
        ],
        '{ danger: [Getter] }',
      ],
      [['%c%s has %d, 100%%', 'color: red', 'list', 2.5, 'more'], 'list has 2, 100% more'],
      [['100%s'], '100%s'],
    ].map(([args, text]) => ({ args: () => args, text })),
  )('reads $text', ({ args, text }) => {
    expect(row(...args())).toBe(text);
  });

  it("keeps only the program's frames of a logged stack", () => {
    const stack = [
      'Error: no',
      '    at getUsers (program:0/models%2Fusers.js:3:35)',
      '    at load.next (<anonymous>)',
      '    at next (library:dva-core%3Eredux-saga:1:23062)',
      '    at runtime:1:5',
      '    at program:3/index.jsx:5:1',
    ];
    expect(row(stack.join('\n'))).toBe('Error: no\n    at getUsers (models/users.js:3)\n    at index.jsx:2');
  });

  it('stays small however large the value is, and says what it left out', () => {
    const [list] = formatArguments([
      Array.from({ length: 10_000 }, (_, id) => ({ id, tags: Array(500).fill('x') })),
    ]);
    expect(list.omitted).toBe(9_900);
    expect(JSON.stringify(list).length).toBeLessThan(150_000);
  });
});
