import { saveTodo } from './todos';

console.log('With text:', await saveTodo('Buy tea'));
console.log('With no text:', await saveTodo(''));
