import { LOCALE } from './locale';

export function format(date) {
  return date.toLocaleDateString(LOCALE, {
    day: 'numeric',
    month: 'long',
  });
}
