import Container from '@theme-original/CodeBlock/Container';
import type { ComponentProps, ReactNode } from 'react';

export default function CodeBlockContainer(props: ComponentProps<'div'>): ReactNode {
  return <Container translate="no" {...props} />;
}
