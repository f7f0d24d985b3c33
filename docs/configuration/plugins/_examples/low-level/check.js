import { expect, logs, requirement } from 'check';

const files = {
  'index.js': (code) => code.replace('// app.use', 'app.use'),
};

requirement(
  'Later enhancers replace earlier ones',
  { files },
  () => {
    expect(logs()[0], 'the settings').toContain('light');
  },
);
