import { deflateRawSync } from 'node:zlib';
import { expect, type FrameLocator, type Locator, type Page } from '@playwright/test';
import type { Files } from '../../src/protocol/program';

/** A share link, written from the format's description and not with the site's own encoder. */
export const linkTo = (files: Files, extras: object = {}): string =>
  `playground/#v1=${deflateRawSync(JSON.stringify({ files, ...extras })).toString('base64url')}`;

/** One sandbox, driven through its public markup. */
export class SandboxDriver {
  readonly page: Page;
  readonly editor: Locator;
  readonly rows: Locator;
  readonly alerts: Locator;
  readonly preview: FrameLocator;

  constructor(readonly root: Locator) {
    this.page = root.page();
    this.editor = root.locator('.cm-content');
    this.rows = root.locator('[role="log"] [data-level]');
    this.alerts = root.getByRole('alert');
    this.preview = root.frameLocator('iframe');
  }

  button(name: string): Locator {
    return this.root.getByRole('button', { name, exact: true });
  }

  /** A file's tab or a panel's. */
  tab(name: string): Locator {
    return this.root.getByRole('tab', { name, exact: true });
  }

  /** Waits until the current code has run, with or without an error. */
  async settled(): Promise<void> {
    await expect(this.root).toHaveAttribute('data-status', /^(ready|error)$/);
  }

  async run(): Promise<void> {
    await this.button('Run').click();
    await this.settled();
  }

  /** Restores the version whose row, its cause, time and preview, matches. */
  async restore(row: RegExp): Promise<void> {
    await this.button('Versions').click();
    const rows = this.root.getByRole('dialog').getByRole('listitem');
    await rows.filter({ hasText: row }).getByRole('button', { name: 'Restore' }).click();
  }

  /** Replaces the open file's text in one step, and waits for its run. */
  async setCode(code: string): Promise<void> {
    await this.editor.focus();
    await this.page.keyboard.press('ControlOrMeta+a');
    await this.page.keyboard.insertText(code);
    await this.settled();
  }

  /** Types at the end of the open file, key by key with no delay. */
  async type(text: string): Promise<void> {
    await this.editor.focus();
    await this.page.keyboard.press('ControlOrMeta+End');
    await this.page.keyboard.type(text);
  }

  /** Replaces the open file's text through a paste event, as the clipboard would. */
  async paste(text: string): Promise<void> {
    await this.editor.focus();
    await this.page.keyboard.press('ControlOrMeta+a');
    await this.editor.evaluate((editor, pasted) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData('text/plain', pasted);
      editor.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
    }, text);
  }

  /** The editor draws only the lines in view, so this suits files of a screenful or so. */
  async expectCode(code: string): Promise<void> {
    await expect
      .poll(async () => (await this.editor.locator('.cm-line').allTextContents()).join('\n'))
      .toBe(code);
  }

  /** Unlike `toHaveText`, this leaves white space as it is. */
  async expectRows(texts: string[]): Promise<void> {
    await expect.poll(() => this.rows.allTextContents()).toEqual(texts);
  }
}

/** The sandbox with this example id, or the first on the page, scrolled into view and run. */
export async function findSandbox(page: Page, id?: string): Promise<SandboxDriver> {
  const root = page.locator(id ? `[data-sandbox="${id}"]` : '[data-sandbox]').first();
  // The page can replace the element while it starts.
  await expect(() => root.scrollIntoViewIfNeeded()).toPass();
  const sandbox = new SandboxDriver(root);
  await sandbox.settled();
  return sandbox;
}

/** Opens files, or the text of one `index.js`, in the playground, and waits for their run. */
export async function openFiles(page: Page, files: Files | string, extras?: object): Promise<SandboxDriver> {
  // Changing only the fragment would leave the last sandbox, already `ready`, on the page for a moment.
  if (page.url().includes('/playground/')) await page.goto('about:blank');
  await page.goto(linkTo(typeof files === 'string' ? { 'index.js': files } : files, extras));
  return findSandbox(page);
}
