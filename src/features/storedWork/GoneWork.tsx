import { useEffect, useState, type ReactNode } from 'react';
import { OnDemand, useOnDemand } from '../../kit/state/OnDemand';
import { listMarked } from '../../workbench/sandbox/versions/storage/marks';

const noteModule = new OnDemand(() => import('./GoneNote'));

/** A deployment can rename or remove an example that the reader has edited. This says where that work is. */
export function GoneWork({ lessonId }: { lessonId: string }): ReactNode {
  const [hasAny, setHasAny] = useState(false);
  useEffect(() => {
    const here = [...document.querySelectorAll<HTMLElement>('[data-sandbox]')].map(
      ({ dataset }) => dataset.sandbox,
    );
    setHasAny(listMarked(`${lessonId}/`).some((example) => !here.includes(example)));
  }, [lessonId]);
  const loaded = useOnDemand(noteModule, hasAny);
  return loaded && <loaded.GoneNote />;
}
