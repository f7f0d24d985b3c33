import { existsSync } from 'node:fs';
import path from 'node:path';
import type { Options as DocsOptions } from '@docusaurus/plugin-content-docs';
import type { Config, PluginModule } from '@docusaurus/types';
import type { UserThemeConfig } from '@docusaurus/theme-common';
import { isDraft } from './src/plugins/content/curriculum/prerequisites';
import { CONTENT_STATIC_DIR } from './src/plugins/content/plugin/generated';
import { DOCS_INCLUDE, lessonsPlugin } from './src/plugins/content/plugin/lessonsPlugin';
import { remarkRecap } from './src/plugins/content/plugin/remarkRecap';
import { isTaskFile, remarkSandboxes } from './src/plugins/content/plugin/remarkSandboxes';
import { withTranslatedLocales } from './src/plugins/content/sentences/locales';
import { codeTheme } from './src/kit/look/codeTheme';
import { fontTags } from './src/kit/look/fonts';
import { hideEditedCode } from './src/workbench/sandbox/versions/hideEditedCode';

/** `team/dva`, `/team/dva` and `/team/dva/` all mean the same place. */
const baseUrl = `/${process.env.BASE_URL ?? ''}/`.replace(/\/+/g, '/');

const i18n = withTranslatedLocales(__dirname, { defaultLocale: 'en', locales: ['en'] });

const onBrokenLinks = isDraft() ? 'warn' : 'throw';
const hasReference = existsSync(path.join(__dirname, 'docs/reference'));

const docs: DocsOptions = {
  routeBasePath: '/',
  sidebarPath: './sidebars.ts',
  include: DOCS_INCLUDE,
  numberPrefixParser: false,
  beforeDefaultRemarkPlugins: [remarkRecap],
  remarkPlugins: [remarkSandboxes],
};

/** Every page carries these, and no others. Each comes after those that it builds on. */
const GRAMMARS = ['markup', 'css', 'clike', 'javascript', 'jsx', 'typescript', 'tsx', 'json', 'less', 'diff'];

const themeConfig: UserThemeConfig = {
  colorMode: { respectPrefersColorScheme: true },
  docs: { sidebar: { autoCollapseCategories: true } },
  prism: { theme: codeTheme, additionalLanguages: GRAMMARS },
  navbar: {
    title: 'dva Knowledge Map',
    logo: { alt: '', src: 'img/mark.svg', width: 28, height: 28 },
    items: [
      { to: '/', label: 'Map', activeBaseRegex: `^${baseUrl}((${i18n.locales.join('|')})/)?$` },
      { to: '/progress/', label: 'Progress' },
      { to: '/playground/', label: 'Playground' },
      ...(hasReference ? [{ type: 'docSidebar', sidebarId: 'reference', label: 'Reference' }] : []),
      { type: 'docSidebar', sidebarId: 'handbook', label: 'Handbook', position: 'right' },
      ...(i18n.locales.length > 1 ? [{ type: 'localeDropdown', position: 'right' as const }] : []),
      { type: 'custom-offline', position: 'right' },
    ],
  },
};

const config: Config = {
  title: 'dva Knowledge Map',
  favicon: 'img/mark.svg',
  url: process.env.SITE_URL || 'http://localhost',
  baseUrl,
  trailingSlash: true,
  baseUrlIssueBanner: false,
  staticDirectories: ['static', '.generated/static', CONTENT_STATIC_DIR, '.generated/editor'],
  headTags: [...fontTags(baseUrl), hideEditedCode],

  onBrokenLinks,
  onBrokenAnchors: onBrokenLinks,
  onDuplicateRoutes: 'throw',
  markdown: {
    emoji: false,
    mdx1Compat: { comments: false },
    hooks: { onBrokenMarkdownLinks: onBrokenLinks },
    // Docusaurus refuses front matter in a file that is not a page. A task's is read by the lessons plugin.
    parseFrontMatter: async (file) =>
      isTaskFile(file.filePath)
        ? { frontMatter: {}, content: file.fileContent }
        : file.defaultParseFrontMatter(file),
  },
  i18n,

  future: { v4: { removeLegacyPostBuildHeadAttribute: true }, faster: true, experimental_vcs: false },

  themes: [
    [
      '@docusaurus/theme-classic',
      {
        customCss: [
          './src/kit/look/tokens.css',
          './src/kit/look/theme.css',
          './src/kit/look/prose.css',
          './src/kit/look/print.css',
        ],
      },
    ],
  ],
  plugins: [
    ['@docusaurus/plugin-content-docs', docs],
    lessonsPlugin as PluginModule,
    './src/plugins/content/sentences/plugin.ts',
    './src/plugins/bundling/plugin.ts',
    './src/plugins/bundling/browsers/plugin.ts',
    './src/plugins/bundling/page/plugin.ts',
    './src/plugins/bundling/download/plugin.ts',
    '@docusaurus/plugin-content-pages',
    './src/plugins/bundling/types/plugin.ts',
    './src/plugins/bundling/offline/plugin.ts',
    // A sitemap holds full addresses, so it needs to know the host.
    Boolean(process.env.SITE_URL) && '@docusaurus/plugin-sitemap',
  ],
  themeConfig,
};

export default config;
