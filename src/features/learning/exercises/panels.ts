// What an exercise needs only once the reader presses a button.
export { CheckRun } from './results/CheckRun';
export { Solution } from './solution/Solution';
