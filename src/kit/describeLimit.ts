import { translate } from '@docusaurus/Translate';
import { KB, LIMITS, MB } from '../protocol/limits';
import type { LimitBreach } from '../protocol/files/checkLimits';

export function describeLimit(breach: LimitBreach): string {
  switch (breach.limit) {
    case 'files':
      return translate(
        { id: 'workbench.limit.files', message: 'The project would be over the limit of {count} files.' },
        { count: LIMITS.files },
      );
    case 'fileBytes':
      return translate(
        { id: 'workbench.limit.fileBytes', message: '{path} would be over the limit of {size} KB a file.' },
        { path: breach.path, size: LIMITS.fileBytes / KB },
      );
    case 'projectBytes':
      return translate(
        {
          id: 'workbench.limit.projectBytes',
          message: 'The files would be over the limit of {size} MB a project.',
        },
        { size: LIMITS.projectBytes / MB },
      );
  }
}
