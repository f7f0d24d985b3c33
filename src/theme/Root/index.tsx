import type { ReactNode } from 'react';
import { SiteNotices } from '../../offline/SiteNotices';

export default function Root({ children }: { children: ReactNode }): ReactNode {
  return (
    <>
      {children}
      <SiteNotices />
    </>
  );
}
