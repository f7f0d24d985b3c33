import type { DOMAttributes, MouseEvent } from 'react';

/** Props for a button whose second press would hit something else: a double click or a held key counts once. */
export const once = (
  perform: (event: MouseEvent<HTMLElement>) => void,
): Pick<DOMAttributes<HTMLElement>, 'onClick' | 'onKeyDown'> => ({
  onClick: (event) => event.detail < 2 && perform(event),
  onKeyDown: (event) => event.repeat && event.key === 'Enter' && event.preventDefault(),
});
