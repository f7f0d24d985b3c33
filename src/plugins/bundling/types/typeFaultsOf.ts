import type { Lesson } from '../../content/types';
import type { Program } from '../../../protocol/program';
import type { TypeService } from '../../../analysis/typescript/questions';

function errorsIn({ kind, files }: Program, service: TypeService): string[] {
  return Object.entries(files)
    .filter(([path]) => /\.tsx?$/.test(path))
    .flatMap(([path, text]) =>
      service
        .problems({ program: { kind, files }, path, position: 0 })
        .map(
          ({ from, code, message }) =>
            `${path}:${text.slice(0, from).split('\n').length}: TS${code} ${message}`,
        ),
    );
}

/**
 * Where a lesson and the editor's type checker disagree. On an exercise, `typeErrors` speaks of the start:
 * its right answers must always type-check.
 */
export function typeFaultsOf(
  { examples, exercises }: Pick<Lesson, 'examples' | 'exercises'>,
  service: TypeService,
): string[] {
  const faults = (place: string, program: Program, isMeantToFail: boolean): string[] => {
    const errors = errorsIn(program, service);
    if (!isMeantToFail) return errors.map((error) => `${place}: ${error}`);
    return errors.length > 0 ? [] : [`${place}: declares typeErrors, but has none`];
  };

  return [
    ...examples.flatMap(({ source, example, expects }) => faults(source, example, expects.typeErrors)),
    ...exercises.flatMap(({ source, exercise: { example, solution }, right, expects }) => [
      ...(expects.typeErrors ? faults(`${source} (start)`, example, true) : []),
      ...Object.entries({ solution, ...right }).flatMap(([name, files]) =>
        faults(`${source} (${name})`, { kind: example.kind, files }, false),
      ),
    ]),
  ];
}
