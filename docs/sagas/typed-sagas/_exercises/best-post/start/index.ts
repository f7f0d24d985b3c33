import { runSaga } from 'redux-saga';
import { bestPost } from './sagas';

for (const id of [1, 5]) {
  runSaga({}, bestPost, id).toPromise().then(console.log);
}
