import { translate } from '@docusaurus/Translate';
import type { ActionEntry } from '../../../protocol/trace';

type Unheard = NonNullable<ActionEntry['unheard']>;

/** For an action that nothing was seen to handle: a few words for its row, and a sentence for its details. */
export const unheardText = (unheard: Unheard): { brief: string; full: string } =>
  unheard === 'models'
    ? {
        brief: translate({ id: 'inspector.actions.noHandler', message: 'no reducer or effect' }),
        full: translate({
          id: 'inspector.action.noHandler',
          message: 'No reducer or effect has this type in any model, so nothing changed.',
        }),
      }
    : {
        brief: translate({ id: 'inspector.actions.noChange', message: 'no change' }),
        full: translate({
          id: 'inspector.action.noCase',
          message: 'No reducer changed the state, and no saga took it. Check that one of them has this type.',
        }),
      };
