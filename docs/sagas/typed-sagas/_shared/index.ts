import { runSaga } from 'redux-saga';
import { greet } from './sagas';

runSaga({}, greet);
