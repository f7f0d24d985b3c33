import { effects } from 'dva/saga';
import note, { saveNote } from './models/note';

const { call, put } = effects;

test('submit reports a failure, then finishes', () => {
  const steps = note.effects.submit({ text: 'Hi' }, effects);
  steps.next();
  expect(steps.throw(new Error('Disk full')).value).toEqual(
    put({ type: 'failed', message: 'Disk full' }),
  );
});
