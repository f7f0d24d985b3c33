import { existsSync, readdirSync } from 'node:fs';
import path from 'node:path';
import type { I18nConfig } from '@docusaurus/types';
import { AuthorError } from '../AuthorError';

type I18n = Pick<I18nConfig, 'defaultLocale' | 'locales'> & Partial<I18nConfig>;

function isLanguageTag(name: string): boolean {
  try {
    return /^[a-z]{2,3}(-|$)/.test(new Intl.Locale(name).baseName);
  } catch {
    return false;
  }
}

/** Adds a locale for each folder in i18n/ that no listed locale uses. */
export function withTranslatedLocales(siteDir: string, i18n: I18n): I18n {
  const root = path.join(siteDir, 'i18n');
  if (!existsSync(root)) return i18n;
  const taken = i18n.locales.flatMap((locale) => [locale, i18n.localeConfigs?.[locale]?.path]);
  const found = readdirSync(root, { withFileTypes: true })
    .filter((entry) => !entry.isFile() && !/^[._]/.test(entry.name) && !taken.includes(entry.name))
    .map(({ name }) => name)
    .sort();
  const misnamed = found.find((name) => !isLanguageTag(name));
  if (misnamed) {
    const advice =
      'Name the folder for its language, as in zh-Hans or ja, or begin its name with _ to leave it out.';
    throw new AuthorError(path.join(root, misnamed), `"${misnamed}" is not a language tag. ${advice}`);
  }
  return { ...i18n, locales: [...i18n.locales, ...found] };
}
