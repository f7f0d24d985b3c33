import { translate } from '@docusaurus/Translate';
import type { LoadFailure } from './FrameAssets';

export const loadFailedMessage = ({ asset, message }: LoadFailure): string =>
  translate(
    {
      id: 'frame.loadFailed',
      message:
        'Could not load {library} ({reason}). Check your connection and press Run to try again. If the site has been updated, reload the page.',
    },
    { library: asset.replace(/^part:/, ''), reason: message },
  );

export const frozenMessage = (): string =>
  translate({
    id: 'frame.frozen',
    message:
      'Stopped: the code kept the preview busy and it no longer answered. Look for an endless loop or a very slow operation, such as a regular expression.',
  });

export const navigatedMessage = (): string =>
  translate({
    id: 'frame.navigated',
    message: 'Stopped: the code tried to load another page into the preview, which is not allowed.',
  });
