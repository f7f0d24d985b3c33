import i18n from '@generated/i18n';
import { translate } from '@docusaurus/Translate';

/** The page's language, as `lang` and `Intl` take it. */
export const LANGUAGE: string = i18n.localeConfigs[i18n.currentLocale]?.htmlLang ?? i18n.currentLocale;

let numbers: Intl.NumberFormat | undefined;

export const formatNumber = (number: number): string =>
  (numbers ??= new Intl.NumberFormat(LANGUAGE)).format(number);

/** Names with no "and", as in `a.js, b.js`. */
export const formatList = (items: string[]): string =>
  items.join(translate({ id: 'list.separator', message: ', ', description: 'Between the items of a list' }));
