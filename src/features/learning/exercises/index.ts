export { Exercise } from './Exercise';
export { Explanation } from './Explanation';
export { Hint } from './Hint';
