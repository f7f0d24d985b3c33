import { useLocation } from '@docusaurus/router';
import { useEffect, useState } from 'react';
import { decodeLink } from '../../workbench/sandbox/share/decodeLink';
import type { DecodedLink } from '../../workbench/sandbox/share/link';

/** The share link in the address: `none` when there is none, and `undefined` while it is being read. */
export function useLink(): DecodedLink | 'none' | undefined {
  const { hash } = useLocation();
  const [read, setRead] = useState<{ hash: string; link: DecodedLink | 'none' }>();
  useEffect(() => {
    let isCurrent = true;
    void decodeLink(hash).then((link) => isCurrent && setRead({ hash, link: link ?? 'none' }));
    return () => void (isCurrent = false);
  }, [hash]);
  return read?.hash === hash ? read.link : undefined;
}
