import { translate } from '@docusaurus/Translate';

/** The build puts an English heading before each `<Recap>`. This gives it in the page's language, and any other as it is. */
export const withRecapTranslated = <Text>(anchor: string | undefined, heading: Text): Text | string =>
  anchor === 'recap' && heading === 'Recap' ? translate({ id: 'lesson.recap', message: 'Recap' }) : heading;
