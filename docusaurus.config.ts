import type { Config } from '@docusaurus/types';
import type { UserThemeConfig } from '@docusaurus/theme-common';
import { codeTheme } from './src/css/codeTheme';
import { fontTags } from './src/css/fonts';

/** `team/dva`, `/team/dva` and `/team/dva/` all mean the same place. */
const baseUrl = `/${process.env.BASE_URL ?? ''}/`.replace(/\/+/g, '/');

const themeConfig: UserThemeConfig = {
  colorMode: { respectPrefersColorScheme: true },
  docs: { sidebar: { autoCollapseCategories: true } },
  prism: { theme: codeTheme, additionalLanguages: ['bash', 'diff', 'json', 'less'] },
  navbar: {
    title: 'dva Knowledge Map',
    logo: { alt: '', src: 'img/mark.svg', width: 28, height: 28 },
    items: [{ type: 'docSidebar', sidebarId: 'handbook', label: 'Handbook', position: 'right' }],
  },
};

const config: Config = {
  title: 'dva Knowledge Map',
  tagline: 'The JavaScript, React and dva that you need, with every example running on the real libraries.',
  favicon: 'img/mark.svg',
  url: process.env.SITE_URL || 'http://localhost',
  baseUrl,
  trailingSlash: true,
  baseUrlIssueBanner: false,
  staticDirectories: ['static', '.generated/static'],
  headTags: fontTags(baseUrl),

  onBrokenLinks: 'throw',
  onBrokenAnchors: 'throw',
  onDuplicateRoutes: 'throw',
  markdown: { emoji: false, hooks: { onBrokenMarkdownLinks: 'throw' } },
  i18n: { defaultLocale: 'en', locales: ['en'] },

  future: { v4: { removeLegacyPostBuildHeadAttribute: true }, faster: true, experimental_vcs: false },

  themes: [['@docusaurus/theme-classic', { customCss: ['./src/css/tokens.css', './src/css/site.css'] }]],
  plugins: [
    ['@docusaurus/plugin-content-docs', { routeBasePath: '/', sidebarPath: './sidebars.ts' }],
    '@docusaurus/plugin-content-pages',
    // A sitemap holds full addresses, so it needs to know the host.
    Boolean(process.env.SITE_URL) && '@docusaurus/plugin-sitemap',
  ],
  themeConfig,
};

export default config;
