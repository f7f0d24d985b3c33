import { edit } from './actions';

console.log(edit('city', 'Suzhou'));
