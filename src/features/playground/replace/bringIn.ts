import { translate } from '@docusaurus/Translate';
import { findEntry, type Files } from '../../../protocol/program';
import { describeImportFault, describeImportNotes } from '../import/describeImport';
import { importFiles, type Chosen } from '../import/importFiles';
import { ImportRefused } from '../import/source';
import { isTemplate } from '../templates';
import { addFiles, isWholeProject, withWrapper } from './placeFiles';
import type { Project } from './Project';

function describeOpened(files: Files): string {
  const paths = Object.keys(files);
  return paths.length === 1
    ? translate({ id: 'playground.opened.one', message: 'Opened {path}.' }, { path: paths.join() })
    : translate({ id: 'playground.opened.many', message: 'Opened {count} files.' }, { count: paths.length });
}

async function canRunAlone(files: Files): Promise<boolean> {
  if (findEntry(files)) return true;
  // If the parser does not arrive, the files are added to the project, which loses nothing.
  const outline = await import('../../../analysis/outline').catch(() => undefined);
  return !!outline?.modelFilesIn(files).length;
}

/** Opens what the reader dropped or picked: a project in place of this one, and loose files beside it. */
export async function bringIn(project: Project, chosen: Chosen[]): Promise<void> {
  const refuse = (reason: string, notes?: string[]): void => {
    const text = translate(
      { id: 'playground.notOpened', message: 'Nothing was opened. {reason}' },
      { reason },
    );
    project.tell({ text, notes, refused: true });
  };

  try {
    const imported = await importFiles(chosen);
    const notes = describeImportNotes(imported);
    if (Object.keys(imported.files).length === 0) {
      return refuse(translate({ id: 'playground.noText', message: 'There were no source files.' }), notes);
    }

    const isZip = chosen.some(({ name }) => /\.zip$/i.test(name));
    const isWhole = isZip || isWholeProject(imported);
    const part = withWrapper(imported);
    const runsAlone = !isWhole && (await canRunAlone(part));
    await project.session.openHistory();
    const current = project.session.workspace.state.files;
    if (isWhole || (runsAlone && isTemplate(current))) {
      return await project.open(imported.files, 'import', { text: describeOpened(imported.files), notes });
    }
    const { paths } = addFiles(current, part);
    const text = translate(
      { id: 'playground.added', message: 'Added {paths}.' },
      { paths: paths.join(', ') },
    );
    await project.change(
      { cause: { kind: 'import' }, files: (files) => addFiles(files, part).files, open: paths[0] },
      { text, notes, added: imported.files },
    );
  } catch (error) {
    if (!(error instanceof ImportRefused)) throw error;
    refuse(describeImportFault(error.fault));
  }
}
