import { expect, logs, requirement } from 'check';

const reporting = (code) =>
  code.replace(
    /JSON\.parse.*/,
    'try { $& } catch (error) { report(error); }',
  );

requirement(
  'A reported error reaches the hook',
  { files: { 'index.js': reporting } },
  () =>
    expect(logs(), 'the logs').toEqual([
      'hook: SyntaxError',
      'started',
    ]),
);

const thirdArgument = (code) =>
  reporting(code).replace(
    /onError: .*/,
    'onError: (error, dispatch, from) => console.log(from),',
  );

requirement(
  'It comes with no third argument',
  { files: { 'index.js': thirdArgument } },
  () => expect(logs()[0], 'the log').toBe('undefined'),
);
