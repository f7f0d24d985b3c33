import { describePost } from './posts';
import { run } from './run';

run(describePost(1)).then(console.log);
