import * as effects from 'redux-saga/effects';
import { expectSaga } from 'redux-saga-test-plan';
import { throwError } from 'redux-saga-test-plan/providers';
import note, { saveNote } from './models/note';

test('submit reports a failure, then finishes', () =>
  expectSaga(note.effects.submit, { text: 'Hi' }, effects)
    .provide([
      [
        effects.call(saveNote, 'Hi'),
        throwError(new Error('Disk full')),
      ],
    ])
    .put({ type: 'failed', message: 'Disk full' })
    .put({ type: 'finished' })
    .run());
