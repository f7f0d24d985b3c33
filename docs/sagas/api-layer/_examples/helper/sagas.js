import { call, takeLatest } from 'redux-saga/effects';
import { getReport } from './services';
import track from './track';

function* loadReport() {
  yield call(track, 'REPORT', getReport);
}

export default function* rootSaga() {
  yield takeLatest('REPORT_REQUEST', loadReport);
}
