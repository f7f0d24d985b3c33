import { translate } from '@docusaurus/Translate';
import type { CauseEntry } from '../../../protocol/trace';

const CAUSES: Record<CauseEntry['kind'], () => string> = {
  component: () => translate({ id: 'inspector.cause.component', message: 'component' }),
  script: () => translate({ id: 'inspector.cause.script', message: 'script' }),
  effect: () => translate({ id: 'inspector.cause.effect', message: 'effect' }),
  subscription: () => translate({ id: 'inspector.cause.subscription', message: 'subscription' }),
  hook: () => translate({ id: 'inspector.cause.hook', message: 'hook' }),
  router: () => translate({ id: 'inspector.cause.router', message: 'router' }),
  middleware: () => translate({ id: 'inspector.cause.middleware', message: 'middleware' }),
  library: () => translate({ id: 'inspector.cause.library', message: 'library' }),
  reader: () => translate({ id: 'inspector.cause.reader', message: 'by hand' }),
};

export const causeText = ({ kind }: CauseEntry): string => CAUSES[kind]();
