import type { IconName } from '../../../kit/controls/Icon';
import type { Outcome } from '../../../protocol/trace';

export const OUTCOME_ICONS: Record<Outcome, IconName> = {
  running: 'spinner',
  done: 'check',
  failed: 'cross',
  cancelled: 'cancelled',
};
