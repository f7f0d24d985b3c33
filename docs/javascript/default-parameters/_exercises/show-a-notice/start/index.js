import { notice } from './notices';

console.log(notice('Uploading')); // info, 3 seconds, id 1
console.log(notice('Uploaded', 'info', 0, 1)); // 0 seconds, id 1
console.log(notice('No connection', 'error')); // 10 seconds, id 2
