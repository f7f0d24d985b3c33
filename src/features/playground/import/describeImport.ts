import { translate } from '@docusaurus/Translate';
import { describeLimit } from '../../../kit/describeLimit';
import { formatList } from '../../../kit/site/locale';
import type { Imported } from './readSources';
import type { SkipReason } from './skipRules';
import type { ImportFault } from './source';

export function describeImportFault(fault: ImportFault): string {
  if (fault.reason === 'limit') return describeLimit(fault.breach);
  const values = { path: fault.path };
  switch (fault.reason) {
    case 'damaged-zip':
      return translate(
        { id: 'import.damagedZip', message: '{path} is cut off, damaged or not a zip.' },
        values,
      );
    case 'locked-zip':
      return translate(
        { id: 'import.lockedZip', message: '{path} needs a password. Unpack it, and open the folder.' },
        values,
      );
    case 'other-archive':
      return translate(
        { id: 'import.otherArchive', message: '{path} is not a zip. Unpack it, and open the folder.' },
        values,
      );
    case 'unreadable':
      return translate({ id: 'import.unreadable', message: 'The browser could not read {path}.' }, values);
    case 'path':
      return translate(
        { id: 'import.path', message: '{path} is not a valid path inside a project.' },
        values,
      );
    case 'twice':
      return translate({ id: 'import.twice', message: 'Two of the files are named {path}.' }, values);
  }
}

/** One sentence for each kind of thing that was left out or guessed at, naming the files. */
export function describeImportNotes({ skipped, guessedGbk, renamed }: Imported): string[] {
  const of = (...reasons: SkipReason[]): string[] =>
    skipped.filter(({ reason }) => reasons.includes(reason)).map(({ path }) => path);
  const note = (paths: string[], sentence: (values: { paths: string }) => string): string[] =>
    paths.length > 0 ? [sentence({ paths: formatList(paths) })] : [];

  return [
    ...note(of('encoding'), (values) =>
      translate(
        {
          id: 'import.skipped.encoding',
          message: 'Skipped, since they are not UTF-8, UTF-16 or GBK (save them as UTF-8): {paths}',
        },
        values,
      ),
    ),
    ...note(of('dependencies', 'tooling'), (values) =>
      translate(
        { id: 'import.skipped.tooling', message: 'Skipped packages and tool files: {paths}' },
        values,
      ),
    ),
    ...note(of('binary'), (values) =>
      translate({ id: 'import.skipped.binary', message: 'Skipped binary files: {paths}' }, values),
    ),
    ...note(of('room'), (values) =>
      translate(
        {
          id: 'import.skipped.room',
          message: 'Skipped pictures and fonts that do not fit in the limits: {paths}',
        },
        values,
      ),
    ),
    ...note(of('name'), (values) =>
      translate(
        {
          id: 'import.skipped.name',
          message: 'Skipped, since a project cannot hold these file names: {paths}',
        },
        values,
      ),
    ),
    ...note(renamed, (values) =>
      translate(
        { id: 'import.renamed', message: 'The extension is now in lower case, here and in imports: {paths}' },
        values,
      ),
    ),
    ...note(guessedGbk, (values) =>
      translate(
        { id: 'import.guessedGbk', message: 'Read as GBK, since they are not UTF-8: {paths}' },
        values,
      ),
    ),
  ];
}
