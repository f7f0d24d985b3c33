import type * as v from 'valibot';
import { parse } from 'yaml';
import { AuthorError } from '../AuthorError';
import { readText } from '../files';
import { validate } from '../validate';

function parseYaml(source: string, file: string): unknown {
  try {
    return parse(source) ?? {};
  } catch (error) {
    throw new AuthorError(
      file,
      `The front matter is not valid YAML. A value that holds ": " needs quotes.\n${(error as Error).message}`,
    );
  }
}

export function readFrontMatter<Entries extends v.ObjectEntries>(
  file: string,
  entries: Entries,
): v.InferOutput<v.ObjectSchema<Entries, undefined>> {
  const yaml = /^---\n([^]*?)^---$/my.exec(readText(file))?.[1];
  if (yaml === undefined) throw new AuthorError(file, 'It must begin with front matter, between --- lines.');
  return validate(entries, parseYaml(yaml, file), file, 'front matter key');
}
