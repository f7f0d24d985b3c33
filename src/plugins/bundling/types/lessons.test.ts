import { expect, it } from 'vitest';
import { readLessons } from '../../content/readLessons';
import { createTypeService } from '../../../analysis/typescript/createTypeService';
import { gatherDeclarations } from './gatherDeclarations';
import { typeFaultsOf } from './typeFaultsOf';

it('every TypeScript example and solution type-checks, unless its errors are the lesson', () => {
  const service = createTypeService(gatherDeclarations(process.cwd()));
  expect(readLessons().flatMap((lesson) => typeFaultsOf(lesson, service))).toEqual([]);
}, 180_000);
