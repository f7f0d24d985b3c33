import {
  diagnoses,
  expect,
  logs,
  requirement,
  server,
  settled,
  waitFor,
} from 'check';

requirement('submit never gets past its take', async () => {
  await settled();
  expect(server.requests()[0].status, 'the status').toBe(500);
  expect(logs(), 'the console').toEqual([]);
  expect(diagnoses(), 'the diagnoses').toContain(
    'waits-forever',
  );
});

const resolving = (code) =>
  code
    .replace('put({', 'put.resolve({')
    .replace("yield take('pay/@@end');", '');

requirement(
  'After preventDefault, put.resolve waits on too',
  { files: { 'index.js': resolving } },
  async () => {
    await settled();
    expect(server.requests()[0].status, 'the status').toBe(500);
    expect(logs(), 'the console').toEqual([]);
  },
);

const rejecting = (code) =>
  resolving(code).replace('error.preventDefault()', '{}');

requirement(
  'Otherwise it throws, and finally runs',
  { files: { 'index.js': rejecting } },
  () =>
    waitFor(() =>
      expect(logs(), 'the console').toEqual(['spinner off']),
    ),
);
