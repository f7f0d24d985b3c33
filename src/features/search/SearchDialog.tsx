import { useHistory } from '@docusaurus/router';
import Translate, { translate } from '@docusaurus/Translate';
import { useEffect, useMemo, useRef, useState, type KeyboardEvent, type ReactNode } from 'react';
import { Icon } from '../../kit/controls/Icon';
import { HitLink } from './HitLink';
import styles from './Search.module.css';
import { useSearch } from './useSearch';

export function SearchDialog({ onClose }: { onClose(): void }): ReactNode {
  const dialog = useRef<HTMLDialogElement>(null);
  const history = useHistory();
  const { search, failed, retry } = useSearch();
  const [query, setQuery] = useState('');
  const [active, setActive] = useState(0);
  const hits = useMemo(() => search?.(query) ?? [], [search, query]);
  const close = (): void => dialog.current?.close();
  useEffect(() => dialog.current?.showModal(), []);

  function onKeyDown(event: KeyboardEvent): void {
    // An input method uses the same keys to choose among its own candidates.
    if (event.nativeEvent.isComposing) return;
    const hit = hits[active];
    if (event.key === 'Escape') close();
    else if (!hit) return;
    else if (event.key === 'ArrowDown') setActive((active + 1) % hits.length);
    else if (event.key === 'ArrowUp') setActive((active + hits.length - 1) % hits.length);
    else if (event.key === 'Enter') {
      close();
      history.push(hit.url);
    } else return;
    event.preventDefault();
  }

  function describe(): string {
    if (failed)
      return translate({ id: 'search.failed', message: 'Search did not load. Check the connection.' });
    if (!search) return translate({ id: 'search.loading', message: 'Loading…' });
    if (!query.trim())
      return translate({
        id: 'search.help',
        message: 'Type a word, an API name such as takeLatest, or an error message.',
      });
    return hits.length > 0
      ? translate(
          { id: 'search.count', message: 'Results: {count}. ↑ ↓ to choose, Enter to open.' },
          { count: hits.length },
        )
      : translate({ id: 'search.nothing', message: 'Nothing found for “{query}”.' }, { query });
  }

  const label = translate({ id: 'search.label', message: 'Search' });
  return (
    <dialog
      ref={dialog}
      className={styles.dialog}
      aria-label={label}
      onClose={onClose}
      onClick={(event) => event.target === dialog.current && close()}
    >
      <div className={styles.field}>
        <Icon name="search" />
        <input
          type="search"
          role="combobox"
          aria-label={label}
          aria-expanded={hits.length > 0}
          aria-controls="search-hits"
          aria-activedescendant={hits.length > 0 ? `search-hit-${active}` : undefined}
          placeholder={translate({ id: 'search.placeholder', message: 'Search lessons and code' })}
          autoCapitalize="off"
          autoComplete="off"
          spellCheck={false}
          maxLength={300}
          value={query}
          onChange={(event) => {
            setQuery(event.target.value);
            setActive(0);
          }}
          onKeyDown={onKeyDown}
        />
        <button type="button" onClick={close}>
          <Translate id="search.close">Close</Translate>
        </button>
      </div>
      <div
        id="search-hits"
        role="listbox"
        aria-label={label}
        className={styles.hits}
        hidden={hits.length === 0}
      >
        {hits.map((hit, index) => (
          <HitLink
            key={hit.url}
            id={`search-hit-${index}`}
            hit={hit}
            isActive={index === active}
            onOpen={close}
          />
        ))}
      </div>
      <p className={styles.status}>
        <span role="status">{describe()}</span>{' '}
        {failed && (
          <button type="button" className="km-button" onClick={retry}>
            <Translate id="search.retry">Try again</Translate>
          </button>
        )}
      </p>
    </dialog>
  );
}
