import { translate } from '@docusaurus/Translate';
import type { Chosen } from '../import/importFiles';
import type { Project } from './Project';

/** Fetches the importer on first use, and tells the reader if that fails. */
export function openChosen(project: Project, chosen: Chosen[]): void {
  if (chosen.length === 0) return;
  project.tell({ text: translate({ id: 'playground.reading', message: 'Reading the files…' }) });
  import('./bringIn')
    .then(({ bringIn }) => bringIn(project, chosen))
    .catch((error: unknown) => {
      const reason = error instanceof Error ? error.message : String(error);
      const text = translate(
        { id: 'playground.notOpened', message: 'Nothing was opened. {reason}' },
        { reason },
      );
      project.tell({ text, refused: true });
    });
}
