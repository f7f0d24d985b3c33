import TOCItems from '@theme-original/TOCItems';
import type { Props } from '@theme/TOCItems';
import { useMemo, type ReactNode } from 'react';
import { withRecapTranslated } from '../../kit/site/recap';

export default function TranslatedTOCItems({ toc, ...rest }: Props): ReactNode {
  const items = useMemo(
    () => toc.map((item) => ({ ...item, value: withRecapTranslated(item.id, item.value) })),
    [toc],
  );
  return <TOCItems toc={items} {...rest} />;
}
