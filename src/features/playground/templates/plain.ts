import type { Files } from '../../../protocol/program';

export const plain: Files = {
  'index.js': `const response = await fetch('/api/todos');

for (const { text, done } of await response.json()) {
  console.log(done ? 'Done:' : 'To do:', text);
}
`,
};
