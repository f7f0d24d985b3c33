import { moveUp } from './todos';

const before = ['Pack', 'Post', 'Label'];
const action = { type: 'todos/moveUp', index: 2 };
const after = moveUp(before, action);

console.log(after); // Should be Pack, Label, Post.
console.log(before); // Should still be Pack, Post, Label.
