import { expect, logs, requirement, waitFor } from 'check';

const failing = (code) =>
  code.replace('/api/flaky', '/api/flaky?failures=5&delay=0');

const catching = (code) =>
  failing(code).replace(
    "load' })",
    '$&.catch((error) => error)',
  );

requirement(
  'The third failure is thrown',
  { files: { 'index.js': catching } },
  () =>
    waitFor(() =>
      expect(logs().at(-1), 'the last row').toBe('HTTP 503'),
    ),
);

const swallowing = (code) =>
  failing(code).replace(/if \(attempt.*/, '');

requirement(
  'Without the throw, it gives undefined',
  { files: { 'index.js': swallowing } },
  () =>
    waitFor(() =>
      expect(logs().at(-1), 'the last row').toBe('undefined'),
    ),
);
