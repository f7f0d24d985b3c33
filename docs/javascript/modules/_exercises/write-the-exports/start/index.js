import getFee, {
  FREE_FROM,
  isFree as shipsFree,
} from './delivery';

console.log('Free from ¥' + FREE_FROM);
console.log('Is ¥60 enough?', shipsFree(60));
console.log('Fee for ¥12:', getFee(12));
