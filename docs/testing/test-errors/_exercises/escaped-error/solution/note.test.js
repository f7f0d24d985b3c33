import { effects } from 'dva/saga';
import note, { saveNote } from './models/note';

const { call, put } = effects;

test('submit reports a failure, then finishes', () => {
  const steps = note.effects.submit({ text: 'Hi' }, effects);
  steps.next();
  expect(steps.next().value).toEqual(call(saveNote, 'Hi'));
  expect(steps.throw(new Error('Disk full')).value).toEqual(
    put({ type: 'failed', message: 'Disk full' }),
  );
  expect(steps.next().value).toEqual(put({ type: 'finished' }));
});
