import siteConfig from '@generated/docusaurus.config';
import { readItem, writeItem } from '../../../kit/storage';
import { OfflineCopy } from '../copy/OfflineCopy';
import { checkForNewBuild } from '../../../kit/site/newBuild';
import { control } from './state';
import { labelOf } from './wording';

const OFFERED_KEY = `offline-offered:${siteConfig.baseUrl}`;

/** It outlives the pages, so a download goes on while the reader moves about the site. */
export const copy = new OfflineCopy(new URL(siteConfig.baseUrl, location.href).href);

copy.subscribe(() => {
  const { standing, percent, fault, latest } = copy.state;
  const needsCare = percent === undefined && (standing === 'outdated' || standing === 'partial');
  control.set({ label: labelOf(copy.state), needsCare });
  if (fault) control.set({ isOpen: true });
  // On a phone the button is out of sight, so each update opens the card, once.
  if (standing === 'outdated' && readItem(OFFERED_KEY) !== latest) {
    if (writeItem(OFFERED_KEY, latest) === 'saved') control.set({ isOpen: true });
  }
});

export async function save(): Promise<void> {
  await copy.save();
  // This tab may be older than what was saved, and then its own scripts are not in the copy.
  if (copy.state.standing === 'saved') await checkForNewBuild();
}

/** The button does what it says: it saves, unless there is a copy to tell of. */
export async function answerPress(): Promise<void> {
  const isUnsaved = await copy.isUnsaved();
  await (isUnsaved ? save() : copy.refresh());
}
