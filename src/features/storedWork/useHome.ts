import { translate } from '@docusaurus/Translate';
import { useBaseUrlUtils } from '@docusaurus/useBaseUrl';
import { useEffect, useState } from 'react';
import { useLessons } from '../../kit/site/useLessons';
import { OWN_PLAYGROUND } from '../../workbench/sandbox/versions/storage/marks';
import type { Work } from './listWork';

export interface Home {
  name: string;
  /** What kind of work it is, or the lesson that it belongs to. */
  place: string;
  /** Absent for a link, and for an example that the site no longer has. */
  url?: string;
}

interface Sighting {
  isGone: boolean;
  /** An exercise's title, which its sandbox does not know. */
  title?: string;
}

/** No list of examples is shipped, but a built page names its own. When in doubt, the example is there. */
async function lookOn(page: string, example: string): Promise<Sighting> {
  const response = await fetch(page);
  if (!response.ok) return { isGone: response.status === 404 };
  const html = new DOMParser().parseFromString(await response.text(), 'text/html');
  const sandbox = html.querySelector(`[data-sandbox="${CSS.escape(example)}"]`);
  return {
    isGone: !sandbox && html.querySelector('article') !== null,
    title: sandbox?.closest('[data-exercise]')?.querySelector('h3')?.textContent,
  };
}

/** What to call some work, and the page that it opens on. */
export function useHome({ example, versions: [newest] }: Work): Home {
  const [folder, ...rest] = example.split('/');
  const lesson = useLessons().lessons.find(({ id }) => id === folder);
  const { withBaseUrl } = useBaseUrlUtils();
  const page = folder === 'playground' ? undefined : lesson ? withBaseUrl(lesson.url) : newest?.page;
  const [{ isGone, title }, setSighting] = useState<Sighting>({ isGone: false });
  useEffect(() => {
    if (page) lookOn(page, example).then(setSighting, () => undefined);
  }, [page, example]);

  const playground = translate({ id: 'playground.title', message: 'Playground' });
  if (example === OWN_PLAYGROUND) {
    const name = translate({ id: 'stored.own', message: 'My project' });
    return { name, place: playground, url: withBaseUrl('/playground/') };
  }
  if (folder === 'playground')
    return { name: translate({ id: 'stored.link', message: 'An edited link' }), place: playground };

  const name = title ?? newest?.title ?? rest.join('/');
  if (page && !isGone) return { name, place: lesson?.label ?? folder ?? '', url: `${page}#${example}` };
  const place = translate(
    { id: 'stored.gone', message: '{lesson}: no longer on this site' },
    { lesson: lesson?.label ?? folder ?? '' },
  );
  return { name, place };
}
