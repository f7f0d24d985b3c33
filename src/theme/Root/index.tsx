import type { ReactNode } from 'react';
import { SiteNotices } from '../../features/offline/SiteNotices';

export default function Root({ children }: { children: ReactNode }): ReactNode {
  return (
    <>
      {children}
      <SiteNotices />
    </>
  );
}
