import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { findChanges } from './changes';

it('finds outputs that are wrong, missing, or needless because the first stack prints the same', () => {
  const folder = mkdtempSync(path.join(tmpdir(), 'changes-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const at = (name) => path.join(folder, name);
  const kept = { 'a.out': 'a', 'a.old.out': 'a', 'b.out': 'edited' };
  for (const [name, text] of Object.entries(kept)) writeFileSync(at(name), text);
  const printed = (stack, a, b) => ({ stack, outputs: new Map().set(at('a.js'), a).set(at('b.js'), b) });

  expect(findChanges([printed('new', 'a', 'b'), printed('old', 'a', 'other')])).toEqual([
    { file: at('b.out'), kept: 'edited', wanted: 'b' },
    { file: at('a.old.out'), kept: 'a', wanted: undefined },
    { file: at('b.old.out'), kept: undefined, wanted: 'other' },
  ]);
});
