import {
  expect,
  requirement,
  screen,
  server,
  store,
  texts,
} from 'check';

requirement('Each row is busy for its own time', async () => {
  server.answer('POST /api/reports/yearly', { delay: 900 });
  server.answer('POST /api/reports/weekly', { delay: 50 });
  const build = (name) =>
    store.dispatch({ type: 'reports/build', name });
  const yearly = build('yearly');
  const weekly = build('weekly');
  expect(store.getState().reports.building, 'the list').toEqual(
    ['yearly', 'weekly'],
  );
  await weekly;
  expect(
    texts('button:disabled'),
    'the disabled buttons',
  ).toEqual(['Build yearly report']);
  screen.getByText('Building…');
  await yearly;
  screen.getByText('Nothing is being built');
});
