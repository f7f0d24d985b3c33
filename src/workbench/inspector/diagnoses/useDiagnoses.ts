import { useEffect, useState } from 'react';
import type { EventOf, RunFeed } from '../../../protocol/messages';

/** The runtime sends far fewer. A program that forges events does not get to fill the page. */
const MOST_SHOWN = 60;

/** The diagnoses of the current run. */
export function useDiagnoses(feed: RunFeed): EventOf<'diagnosis'>[] {
  const [diagnoses, setDiagnoses] = useState<EventOf<'diagnosis'>[]>([]);
  useEffect(() => {
    let current: EventOf<'diagnosis'>[] = [];
    return feed.subscribe((events) => {
      const earlier = current;
      for (const event of events) {
        if (event.type === 'started' && current.length > 0) current = [];
        if (event.type === 'diagnosis' && current.length < MOST_SHOWN) current = [...current, event];
      }
      if (current !== earlier) setDiagnoses(current);
    });
  }, [feed]);
  return diagnoses;
}
