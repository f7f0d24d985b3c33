import { playNext, skip } from './player';

const state = {
  playing: 'Jasmine',
  queue: ['Moon River', 'Blue Train'],
  history: ['So What'],
  volume: 7,
};
const action = {
  type: 'player/playNext',
  payload: ['Naima', 'Take Five'],
};

console.log(skip(state));
console.log(playNext(state, action).queue);
console.log(state); // Should be as it is written above.
