import type { ComponentProps, ReactNode } from 'react';

/** A wide table scrolls sideways, so the keyboard must be able to reach it. */
export function Table(props: ComponentProps<'table'>): ReactNode {
  return <table tabIndex={0} {...props} />;
}
