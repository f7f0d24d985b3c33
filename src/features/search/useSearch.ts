import { useCallback, useEffect, useState } from 'react';
import type { Search } from './createSearch';

interface Loading {
  search?: Search;
  failed?: boolean;
}

/** Fetches the engine and the text of the site. The box takes typing meanwhile. */
export function useSearch(): Loading & { retry(): void } {
  const [state, setState] = useState<Loading>({});
  const load = useCallback(() => {
    setState({});
    import('./siteSearch').then(
      ({ search }) => setState({ search }),
      () => setState({ failed: true }),
    );
  }, []);
  useEffect(load, [load]);
  return { ...state, retry: load };
}
