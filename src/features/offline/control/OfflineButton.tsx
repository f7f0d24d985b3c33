import { useNavbarMobileSidebar } from '@docusaurus/theme-common/internal';
import { translate } from '@docusaurus/Translate';
import clsx from 'clsx';
import type { ReactNode } from 'react';
import { useStore } from '../../../kit/state/useStore';
import styles from './OfflineButton.module.css';
import { cardModule } from './cardModule';
import { control } from './state';

/** An item of the navigation bar, or on a phone of its menu. */
export function OfflineButton({ mobile }: { mobile?: boolean }): ReactNode {
  const menu = useNavbarMobileSidebar();
  const label = useStore(control, 'label') ?? translate({ id: 'offline.save', message: 'Save for offline' });

  function press(): void {
    if (mobile) menu.toggle();
    control.set({ isOpen: true, presses: control.state.presses + 1 });
    cardModule.load();
  }

  const button = (
    <button
      type="button"
      className={clsx('clean-btn', styles.button, mobile ? 'menu__link' : 'navbar__item navbar__link')}
      aria-haspopup="dialog"
      data-needs-care={useStore(control, 'needsCare') || undefined}
      onClick={press}
    >
      {label}
    </button>
  );
  return mobile ? <li className="menu__list-item">{button}</li> : button;
}
