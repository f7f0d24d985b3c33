import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { WebDriver } from 'selenium-webdriver';
import { Executor, HttpClient } from 'selenium-webdriver/http';
import { DriverService } from 'selenium-webdriver/remote';
import { requireProgram } from './programs';
import type { Tab } from './Tab';

/** WebKitGTK has no headless mode. Xvfb picks a free display, and prints its number when it is ready. */
async function startDisplay(): Promise<{ name: string; stop(): void }> {
  const options = ['-displayfd', '1', '-screen', '0', '1280x1000x24', '-nolisten', 'tcp'];
  const xvfb = spawn(requireProgram('Xvfb'), options, { stdio: ['ignore', 'pipe', 'ignore'] });
  const [number] = await Promise.race([once(xvfb.stdout, 'data'), once(xvfb, 'exit').then(() => [])]);
  if (!number) throw new Error(`Xvfb ended at once, with code ${xvfb.exitCode}.`);
  return { name: `:${String(number).trim()}`, stop: () => void xvfb.kill() };
}

/** Safari's engine in WebKitGTK's MiniBrowser, which has no updater and makes no requests of its own. */
export async function openWebKit(): Promise<Tab> {
  const executable = requireProgram('WebKitWebDriver');
  const display = await startDisplay();
  const home = await mkdtemp(join(tmpdir(), 'webkit-'));
  const service = new DriverService.Builder(executable)
    .setLoopback(true)
    .setEnvironment({
      PATH: process.env.PATH,
      HOME: home,
      LANG: 'C.UTF-8',
      DISPLAY: display.name,
      // There is no GPU, no screen reader and no desktop session to talk to.
      WEBKIT_DISABLE_COMPOSITING_MODE: '1',
      NO_AT_BRIDGE: '1',
      DBUS_SESSION_BUS_ADDRESS: 'disabled:',
    })
    .build();
  const cleanUp = async (): Promise<void> => {
    await service.kill();
    display.stop();
    await rm(home, { recursive: true, force: true, maxRetries: 5 });
  };

  let driver: WebDriver;
  try {
    const executor = new Executor(new HttpClient(await service.start(120_000)));
    driver = WebDriver.createSession(executor, { timeouts: { script: 120_000 } });
    await driver.manage().window().setRect({ width: 1280, height: 1000 });
  } catch (error) {
    await cleanUp();
    throw error;
  }
  return {
    goto: (url) => driver.get(url),
    evaluate: (script, ...args) => driver.executeScript(script, ...args),
    typeInto: (css, keys) =>
      driver
        .findElement({ css })
        .click()
        .then(() => driver.actions().sendKeys(keys).perform()),
    chooseFile: (css, path) => driver.findElement({ css }).sendKeys(path),
    close: () => driver.quit().finally(cleanUp),
  };
}
