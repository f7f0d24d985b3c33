import { translate } from '@docusaurus/Translate';
import { LANGUAGE } from '../../../kit/site/locale';
import type { CopyState } from '../copy/OfflineCopy';
import type { FaultKind, SaveFault } from '../copy/SaveFault';

function describeSize(bytes = 0): string {
  const format = { style: 'unit', unit: 'megabyte', maximumFractionDigits: bytes < 1e7 ? 1 : 0 } as const;
  return Math.max(bytes / 1e6, 0.1).toLocaleString(LANGUAGE, format);
}

/** For the button in the navigation bar. */
export function labelOf({ standing, percent }: CopyState): string {
  if (percent !== undefined)
    return translate({ id: 'offline.label.saving', message: 'Saving… {percent}%' }, { percent });
  return {
    none: translate({ id: 'offline.save', message: 'Save for offline' }),
    partial: translate({ id: 'offline.label.partial', message: 'Partly saved' }),
    saved: translate({ id: 'offline.label.saved', message: 'Saved for offline' }),
    outdated: translate({ id: 'offline.label.outdated', message: 'Update available' }),
  }[standing];
}

/** For the button in the card that starts a download. */
export function actionOf({ standing, fault }: CopyState): string | undefined {
  if (fault && ['insecure', 'unsupported', 'development'].includes(fault.kind)) return undefined;
  if (fault) return translate({ id: 'offline.retry', message: 'Try again' });
  return {
    none: translate({ id: 'offline.action.save', message: 'Save' }),
    partial: translate({ id: 'offline.action.resume', message: 'Finish saving' }),
    saved: undefined,
    outdated: translate({ id: 'offline.action.update', message: 'Update' }),
  }[standing];
}

export function describeCopy({ standing, percent, bytes, downloadBytes }: CopyState): string {
  const sizes = { room: describeSize(bytes), download: describeSize(downloadBytes) };
  if (percent !== undefined) {
    if (!bytes) return translate({ id: 'offline.starting', message: 'Starting…' });
    return translate(
      {
        id: 'offline.saving',
        message:
          'Saving the whole site: about {download} to download, {room} on this device. You can keep reading.',
      },
      sizes,
    );
  }
  return {
    none: translate({ id: 'offline.none', message: 'No copy of the site is saved on this device.' }),
    partial: translate({
      id: 'offline.partial',
      message: 'Only part of the site is saved, so it does not work offline yet.',
    }),
    saved: translate(
      {
        id: 'offline.saved',
        message:
          'Every lesson, sandbox and exercise, and search, works with the network off. The copy takes {room}.',
      },
      sizes,
    ),
    outdated: translate(
      {
        id: 'offline.outdated',
        message:
          'The site has changed since you saved it. Your copy still works offline; updating it downloads about {download} and keeps your edits.',
      },
      sizes,
    ),
  }[standing];
}

export function describeFault({ kind, detail }: SaveFault, bytes: number | undefined): string {
  const values = { detail, room: describeSize(bytes) };
  const messages: Record<FaultKind, string> = {
    insecure: translate(
      {
        id: 'offline.fault.insecure',
        message:
          'Browsers keep a site for offline use only from an https address or from localhost, and this is {detail}. Ask whoever hosts the site for https.',
      },
      values,
    ),
    unsupported: translate({
      id: 'offline.fault.unsupported',
      message:
        'This browser has no service workers, which an offline copy needs. Private windows and some in-app browsers turn them off: try an ordinary window.',
    }),
    development: translate({
      id: 'offline.fault.development',
      message: 'The development server cannot be saved. Run "npm run build" and "npm run serve".',
    }),
    refused: translate(
      {
        id: 'offline.fault.refused',
        message: 'The browser refused ({detail}). Check that it lets this site store data.',
      },
      values,
    ),
    connection: translate({
      id: 'offline.fault.connection',
      message: 'The connection broke off. What has arrived is kept, and trying again goes on from there.',
    }),
    missing: translate(
      {
        id: 'offline.fault.missing',
        message:
          'The host did not give a file ({detail}). The site may be being updated: try again in a minute.',
      },
      values,
    ),
    changed: translate(
      {
        id: 'offline.fault.changed',
        message:
          'A file ({detail}) is not of the same version as the rest. The site may be being updated: try again in a minute.',
      },
      values,
    ),
    full: translate(
      {
        id: 'offline.fault.full',
        message: 'There is not enough room on this device: the copy needs {room}. Free some, and try again.',
      },
      values,
    ),
  };
  return messages[kind];
}
