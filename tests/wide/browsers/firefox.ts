import { launch } from 'puppeteer-core';
import { requireProgram } from './programs';
import type { Tab } from './Tab';

/** On top of Puppeteer's own, which turn off updates, telemetry and safe browsing. */
const NO_BACKGROUND_NETWORK = {
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'network.dns.disablePrefetch': true,
  'network.trr.mode': 5,
  'dom.push.connection.enabled': false,
  'media.gmp-manager.updateEnabled': false,
  'extensions.systemAddon.update.enabled': false,
  'app.normandy.enabled': false,
  'browser.region.network.url': '',
  'browser.topsites.contile.enabled': false,
  'services.settings.server': 'data:,#remote-settings-dummy/v1',
};

/** Firefox speaks WebDriver BiDi itself, so it needs no driver program. */
export async function openFirefox(): Promise<Tab> {
  const browser = await launch({
    browser: 'firefox',
    executablePath: requireProgram('Firefox'),
    defaultViewport: { width: 1280, height: 900 },
    extraPrefsFirefox: { ...NO_BACKGROUND_NETWORK, 'dom.ipc.processPrelaunch.enabled': false },
    // A released Firefox ignores `services.settings.server` without this.
    env: { ...process.env, MOZ_REMOTE_SETTINGS_DEVTOOLS: '1' },
    timeout: 120_000,
  });
  // In the first tab, the address bar keeps the focus.
  const page = await browser.newPage();
  return {
    goto: async (url) => void (await page.goto(url, { timeout: 0 })),
    evaluate: (script, ...args) => page.evaluate(script, ...args),
    typeInto: (selector, keys) => page.click(selector).then(() => page.keyboard.type(keys)),
    chooseFile: async (selector, path) => (await page.$(selector)).uploadFile(path),
    close: () => browser.close(),
  };
}
