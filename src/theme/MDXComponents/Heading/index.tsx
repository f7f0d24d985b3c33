import Heading from '@theme/Heading';
import type { Props } from '@theme/MDXComponents/Heading';
import type { ReactNode } from 'react';
import { withRecapTranslated } from '../../../kit/site/recap';

export default function MDXHeading({ children, ...rest }: Props): ReactNode {
  return <Heading {...rest}>{withRecapTranslated(rest.id, children)}</Heading>;
}
