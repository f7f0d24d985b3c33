import { translate } from '@docusaurus/Translate';
import type { Status } from './progress/standing';

export function describeMinutes(total: number): string {
  const [hours, minutes] = [Math.floor(total / 60), total % 60];
  if (hours === 0) return translate({ id: 'time.minutes', message: '{minutes} min' }, { minutes });
  if (minutes === 0) return translate({ id: 'time.hours', message: '{hours} h' }, { hours });
  return translate({ id: 'time.hoursAndMinutes', message: '{hours} h {minutes} min' }, { hours, minutes });
}

export const describeLessonCount = (count: number): string =>
  count === 1
    ? translate({ id: 'count.oneLesson', message: '1 lesson' })
    : translate({ id: 'count.lessons', message: '{count} lessons' }, { count });

export const describeDone = (done: number, total: number): string =>
  translate({ id: 'count.done', message: '{done} of {total} done' }, { done, total });

export const describeStatus = (status: Status): string =>
  ({
    done: translate({ id: 'status.done', message: 'Done' }),
    started: translate({ id: 'status.started', message: 'Started' }),
    ready: translate({ id: 'status.ready', message: 'Ready to start' }),
    later: translate({ id: 'status.later', message: 'Comes later' }),
  })[status];
