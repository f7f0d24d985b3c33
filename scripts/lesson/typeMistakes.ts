import type { Lesson } from '../../src/plugins/content/types';

const hasTypeScript = ({ examples, exercises }: Lesson): boolean =>
  [...examples, ...exercises.map(({ exercise }) => exercise)].some(({ example }) =>
    Object.keys(example.files).some((file) => /\.tsx?$/.test(file)),
  );

/** The compiler takes seconds to load, so lessons with no TypeScript do without it. */
export async function typeMistakes(lessons: Lesson[]): Promise<string[]> {
  const typed = lessons.filter(hasTypeScript);
  if (typed.length === 0) return [];
  const [{ gatherDeclarations }, { typeFaultsOf }, { createTypeService }] = await Promise.all([
    import('../../src/plugins/bundling/types/gatherDeclarations'),
    import('../../src/plugins/bundling/types/typeFaultsOf'),
    import('../../src/analysis/typescript/createTypeService'),
  ]);
  const service = createTypeService(gatherDeclarations(process.cwd()));
  return typed.flatMap((lesson) => typeFaultsOf(lesson, service));
}
