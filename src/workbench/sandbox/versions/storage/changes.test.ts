import fc from 'fast-check';
import { expect, it } from 'vitest';
import { applyChanges, findChanges } from './changes';

it('changes give back the same files in the same order, after a trip through JSON', () => {
  const text = fc.string({ unit: fc.constantFrom('a', 'b', '\n', '😀', '😁') });
  const files = fc.dictionary(fc.constantFrom('a.js', 'b.js', 'c/d.js', '1', 'constructor'), text);
  fc.assert(
    fc.property(files, files, (before, after) => {
      const changes = JSON.parse(JSON.stringify(findChanges(before, after)));
      expect(Object.entries(applyChanges(before, changes))).toEqual(Object.entries(after));
    }),
    { seed: 12, numRuns: 300 },
  );
});
