import { translate } from '@docusaurus/Translate';
import type { Verdict } from '../../../../workbench/host/verdict';

export function summarise({ passed, requirements, stop }: Verdict): string {
  if (stop?.kind === 'load') {
    return translate({
      id: 'exercise.notLoaded',
      message: 'The check did not load. Press Check to try again.',
    });
  }
  if (passed) return translate({ id: 'exercise.passed', message: 'Passed. Every requirement is met.' });
  if (requirements.every(({ outcome }) => outcome === 'pending')) {
    return translate({ id: 'exercise.stopped', message: 'Not yet: the check could not finish.' });
  }
  const met = requirements.filter(({ outcome }) => outcome === 'passed').length;
  return translate(
    { id: 'exercise.failed', message: 'Not yet: {met} of {total} requirements met.' },
    { met, total: requirements.length },
  );
}
