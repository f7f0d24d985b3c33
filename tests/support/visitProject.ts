import { stripVTControlCharacters } from 'node:util';
import { expect, type Page } from '@playwright/test';
import { start } from './processes';

/** Serves a project with one of its scripts while `look` runs, and expects no error in the page. */
export async function visit(
  page: Page,
  cwd: string,
  script: string,
  look: () => Promise<void>,
): Promise<void> {
  const server = start('npm', ['run', script, '--', '--host', '127.0.0.1', '--port', '0'], { cwd });
  const errors: string[] = [];
  page.on('pageerror', (error) => errors.push(error.message));
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  try {
    const output = () => stripVTControlCharacters(server.output());
    const address = /http:\S+\/(?=\s)/;
    await expect.poll(output, { timeout: 60_000, intervals: [50] }).toMatch(address);
    await page.goto(String(address.exec(output())));
    await look();
    expect(errors).toEqual([]);
  } finally {
    await page.goto('about:blank');
    await server.stop();
  }
}
