import request from './utils/request';

const todo = await request('/api/todos/2');
console.log('todo 2:', todo.text); // → todo 2: Write a model

const response = await fetch('/api/todos/9');
const unchecked = await response.json();
console.log('fetch:', unchecked.text); // → fetch: undefined

try {
  const checked = await request('/api/todos/9');
  console.log('request:', checked.text);
} catch (error) {
  console.log('request threw', error.message);
  // → request threw HTTP 404
}
