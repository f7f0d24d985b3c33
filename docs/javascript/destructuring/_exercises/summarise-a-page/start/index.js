import { summarise } from './summarise';

const list = [{ name: 'Lucas Meyer' }, { name: 'Ana Silva' }];
console.log(summarise({ list: list, page: 2 }));
console.log(summarise({ list: [] }));
