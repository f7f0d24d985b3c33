import { add } from './todos';

const action = { type: 'todos/add', payload: 'Book a room' };
console.log(add(['Buy tea'], action));
