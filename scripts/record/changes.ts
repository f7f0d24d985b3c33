import { existsSync, readFileSync } from 'node:fs';

/** What each program printed, by its file. */
export interface Recording {
  stack: string;
  outputs: Map<string, string>;
}

/** `undefined` stands for no file. */
export interface Change {
  file: string;
  kept?: string;
  wanted?: string;
}

const read = (file: string): string | undefined =>
  existsSync(file) ? readFileSync(file, 'utf8') : undefined;

/** The `.out` files that do not say what was printed. */
export function findChanges(recordings: Recording[]): Change[] {
  return recordings
    .flatMap(({ stack, outputs }, index) =>
      [...outputs].map(([program, output]): Change => {
        const file = program.replace(/\.js$/, index === 0 ? '.out' : `.${stack}.out`);
        const isAsFirst = index > 0 && output === recordings[0]?.outputs.get(program);
        return { file, kept: read(file), wanted: isAsFirst ? undefined : output };
      }),
    )
    .filter(({ kept, wanted }) => kept !== wanted);
}
