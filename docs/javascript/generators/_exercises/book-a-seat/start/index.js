import { book } from './book';
import { makeCinema } from './cinema';
import { run } from './run';

for (const balance of [100, 10]) {
  try {
    console.log(await run(book(makeCinema(balance), 'Hero')));
  } catch (error) {
    console.log(`No ticket: ${error.message}`);
  }
}
