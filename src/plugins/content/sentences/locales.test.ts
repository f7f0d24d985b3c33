import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { withTranslatedLocales } from './locales';

function localesOf(folders: string[], i18n = {}): string[] {
  const site = mkdtempSync(path.join(tmpdir(), 'locales-'));
  onTestFinished(() => rmSync(site, { recursive: true }));
  for (const folder of folders) mkdirSync(path.join(site, 'i18n', folder), { recursive: true });
  if (folders.length > 0) writeFileSync(path.join(site, 'i18n/README.md'), '');
  return withTranslatedLocales(site, { defaultLocale: 'en', locales: ['en'], ...i18n }).locales;
}

it('is English alone without an i18n folder', () => {
  expect(localesOf([])).toEqual(['en']);
});

it('adds a locale for each folder, once', () => {
  expect(localesOf(['zh-Hans', 'en', 'ja', '_draft', '.git'])).toEqual(['en', 'ja', 'zh-Hans']);
});

it('keeps the locales that are listed by hand, wherever their files are', () => {
  const listed = { locales: ['en', 'ko', 'ja'], localeConfigs: { ja: { path: 'japanese' } } };
  expect(localesOf(['japanese', 'de'], listed)).toEqual(['en', 'ko', 'ja', 'de']);
});

it.each(['zh_CN', 'backup'])('names the folder %s, which is no language', (folder) => {
  expect(() => localesOf([folder])).toThrow(`"${folder}" is not a language tag`);
});
