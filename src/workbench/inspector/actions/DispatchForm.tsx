// Downloads bundle this file too, so it imports nothing but React, and is given its words and its look.
import { type ReactNode, type SyntheticEvent, useId } from 'react';
import type { ActionChoice, WrittenAction } from '../../../protocol/loneModels';

export interface DispatchFormProps {
  words: Record<'form' | 'type' | 'payload' | 'others' | 'dispatch', string>;
  /** All the actions of lone models, which get the roomy form; or suggestions for a type that is typed. */
  offer: { actions: ActionChoice[] } | { suggestions: string[] };
  result?: { text: string; isFault: boolean };
  disabled?: boolean;
  classes: Partial<Record<'form' | 'field' | 'button', string>>;
  onDispatch(written: WrittenAction): void;
}

function Choices({ actions }: { actions: ActionChoice[] }): ReactNode {
  return [...new Set(actions.map(({ namespace }) => namespace))].map((namespace) => (
    <optgroup key={namespace} label={namespace}>
      {actions
        .filter((action) => action.namespace === namespace)
        .map(({ type, kind }) => (
          <option key={type} value={type}>{`${type} (${kind})`}</option>
        ))}
    </optgroup>
  ));
}

export function DispatchForm(props: DispatchFormProps): ReactNode {
  const { words, offer, result, disabled, classes, onDispatch } = props;
  const listId = useId();
  const field = (name: keyof WrittenAction) =>
    ({
      name,
      'aria-label': words[name],
      className: classes.field,
      autoComplete: 'off',
      autoCapitalize: 'off',
      spellCheck: false,
      translate: 'no',
    }) as const;

  const submit = (event: SyntheticEvent<HTMLFormElement>): void => {
    event.preventDefault();
    const data = new FormData(event.currentTarget);
    const text = (name: keyof WrittenAction): string => String(data.get(name) ?? '');
    onDispatch({ type: text('type'), payload: text('payload'), others: text('others') });
  };

  return (
    <form className={classes.form} aria-label={'actions' in offer ? words.form : undefined} onSubmit={submit}>
      {'actions' in offer ? (
        <>
          <label>
            {words.type}
            <select {...field('type')}>
              <Choices actions={offer.actions} />
            </select>
          </label>
          <label>
            {words.payload}
            <textarea {...field('payload')} rows={1} placeholder="{ id: 1 }" />
          </label>
          <details>
            <summary>{words.others}</summary>
            <textarea {...field('others')} rows={2} placeholder="{ callback: console.log }" />
          </details>
        </>
      ) : (
        <>
          <input {...field('type')} placeholder="type" list={listId} />
          <datalist id={listId}>
            {offer.suggestions.map((type) => (
              <option key={type} value={type} />
            ))}
          </datalist>
          <input {...field('payload')} placeholder="payload" />
        </>
      )}
      <button className={classes.button} disabled={disabled}>
        {words.dispatch}
      </button>
      <p aria-live="polite" data-fault={result?.isFault || undefined}>
        {result?.text}
      </p>
    </form>
  );
}
