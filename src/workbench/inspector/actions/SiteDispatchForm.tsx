import { translate } from '@docusaurus/Translate';
import clsx from 'clsx';
import type { ReactNode } from 'react';
import parts from '../parts/parts.module.css';
import { DispatchForm, type DispatchFormProps } from './DispatchForm';
import styles from './DispatchForm.module.css';

/** The dispatch form in the site's language and look. */
export function SiteDispatchForm(props: Omit<DispatchFormProps, 'words' | 'classes'>): ReactNode {
  return (
    <DispatchForm
      {...props}
      words={{
        form: translate({ id: 'inspector.dispatch.form', message: 'Dispatch an action' }),
        type: translate({ id: 'inspector.dispatch.type', message: 'Action type' }),
        payload: translate({ id: 'inspector.dispatch.payload', message: 'Payload' }),
        others: translate({ id: 'inspector.dispatch.others', message: 'Other fields of the action' }),
        dispatch: translate({ id: 'inspector.dispatch', message: 'Dispatch' }),
      }}
      classes={{
        form: clsx(styles.form, 'actions' in props.offer && styles.roomy),
        field: parts.field,
        button: parts.button,
      }}
    />
  );
}
