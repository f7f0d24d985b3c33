import { useEffect, useState, type ReactNode } from 'react';
import { OnDemand, useOnDemand } from '../../../kit/state/OnDemand';
import { listKeys } from '../../../kit/storage';

const listModule = new OnDemand(() => import('./StrandedList'));

/** A deployment can rename or remove an example that the reader has edited. This hands such edits back. */
export function StrandedEdits({ lessonId }: { lessonId: string }): ReactNode {
  const [keys, setKeys] = useState<string[]>([]);
  useEffect(() => {
    const sandboxes = [...document.querySelectorAll<HTMLElement>('[data-sandbox]')];
    const inUse = sandboxes.map(({ dataset }) => `edits:${dataset.sandbox}`);
    setKeys(listKeys(`edits:${lessonId}/`).filter((key) => !inUse.includes(key)));
  }, [lessonId]);
  const loaded = useOnDemand(listModule, keys.length > 0);
  const forget = (key: string): void => setKeys(keys.filter((other) => other !== key));
  return loaded && <loaded.StrandedList keys={keys} onDiscarded={forget} />;
}
