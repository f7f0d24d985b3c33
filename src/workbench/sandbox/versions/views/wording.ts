import { translate } from '@docusaurus/Translate';
import type { HistoryState } from '../History';
import { FROM_FORMAT_ONE, type Details } from '../storage/version';

export function describeCause({ id, cause, given }: Details): string {
  const values = { path: cause?.path ?? '' };
  switch (cause?.kind) {
    case undefined:
      // Its time is when it was copied: format 1 did not note one.
      if (id.startsWith(FROM_FORMAT_ONE))
        return translate({ id: 'versions.cause.editedBefore', message: 'Edited before' });
      return given
        ? translate({ id: 'versions.cause.given', message: 'Not edited' })
        : translate({ id: 'versions.cause.edited', message: 'Edited' });
    case 'reset':
      return translate({ id: 'versions.cause.reset', message: 'Before Reset' });
    case 'solution':
      return translate({ id: 'versions.cause.solution', message: 'Before the solution' });
    case 'template':
      return translate({ id: 'versions.cause.template', message: 'Before a template' });
    case 'import':
      return translate({ id: 'versions.cause.import', message: 'Before opening files' });
    case 'link':
      return translate({ id: 'versions.cause.link', message: 'Before copying a link' });
    case 'delete':
      return translate({ id: 'versions.cause.delete', message: 'Before deleting {path}' }, values);
    case 'rename':
      return translate({ id: 'versions.cause.rename', message: 'Before renaming {path}' }, values);
    case 'restore':
      return translate({ id: 'versions.cause.restore', message: 'Before going back to a version' });
    case 'start-over':
      return translate({ id: 'versions.cause.startOver', message: 'Before Start over' });
    case 'earlier':
      return translate({ id: 'playground.earlier', message: 'Earlier work' });
  }
}

export const troubles = (): Record<NonNullable<HistoryState['trouble']>, string> => ({
  blocked: translate({
    id: 'workbench.edits.blocked',
    message:
      'Your edits are not being kept: this browser blocks storage. Copy a link or download them before you leave.',
  }),
  full: translate({
    id: 'workbench.edits.full',
    message:
      'Your edits are not being kept: this browser’s storage is full. Copy a link or download them before you leave.',
  }),
  deleted: translate({
    id: 'versions.deleted',
    message: 'This code has been deleted from your stored work. It lasts only until you leave the page.',
  }),
});

export const unopened = (): Record<NonNullable<HistoryState['unopened']>, string> => ({
  damaged: translate({
    id: 'versions.damaged',
    message: 'Some work that was saved here is damaged and cannot be opened. It has been kept as it is.',
  }),
  newer: translate({
    id: 'versions.newer',
    message:
      'Some work here was saved by a newer version of this site, and has been kept as it is. Reload to open it.',
  }),
  unavailable: translate({
    id: 'versions.unavailable',
    message: 'The browser did not open your stored work. Nothing has been removed. Reload to try again.',
  }),
});

export const storedWorkTitle = (): string => translate({ id: 'stored.title', message: 'Stored work' });

export const describeFailure = (error: unknown): string =>
  translate(
    { id: 'workbench.actionFailed', message: 'That did not work: {reason}' },
    { reason: error instanceof Error ? error.message : String(error) },
  );
