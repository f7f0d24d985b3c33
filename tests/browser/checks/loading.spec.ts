import { resultOf } from '../../../src/workbench/host/verdict';
import { openBareFrames } from '../../support/bareFrame';
import { expect, test } from '../../support/frameTest';
import { prepareOutage } from '../../support/outage';
import { verdictOf } from './checking';

const EXPORTS = `requirement('has it', () => waitFor(() => expect(window.found, 'it').toBeDefined()));`;

// In this order, each finds its file missing from the page and the frame.
const CASES = [
  ['the runtime', 'window.found = 1;', EXPORTS],
  ['a library of the check', 'window.found = 1;', `import 'reselect';${EXPORTS}`],
  [
    'a library whose failure the program catches',
    `import('classnames').then((found) => (window.found = found), () => {});`,
    EXPORTS,
  ],
];

test('a check has no result while a file does not arrive, and passes once it does', async ({
  page,
  bareUrl,
}) => {
  const outage = await prepareOutage(page, '**/*.js');
  const [frame] = await openBareFrames(page, bareUrl);
  for (const [name, code, check] of CASES) {
    outage.isOn = true;
    const verdict = await verdictOf(frame, code, check);
    expect([verdict.stop?.kind, resultOf(verdict)], name).toEqual(['load', undefined]);
    outage.isOn = false;
    expect(resultOf(await verdictOf(frame, code, check)), name).toBe('passed');
  }
});
