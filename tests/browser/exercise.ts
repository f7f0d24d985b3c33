import { expect, type Locator, type Page } from '@playwright/test';

/** One exercise, driven through its public markup. */
export class ExerciseDriver {
  readonly root: Locator;
  readonly lines: Locator;

  constructor(page: Page, id: string) {
    this.root = page.locator(`[data-exercise="${id}"]`);
    this.lines = this.root.getByRole('list', { name: 'Requirements' }).getByRole('listitem');
  }

  button(name: string): Locator {
    return this.root.getByRole('button', { name, exact: true });
  }

  async result(): Promise<string | null> {
    await expect(this.root).toHaveAttribute('data-result', /./, { timeout: 60_000 });
    return this.root.getAttribute('data-result');
  }

  async check(): Promise<string | null> {
    await this.press('Check');
    return this.result();
  }

  async useSolution(): Promise<void> {
    await this.press('Show solution');
    await this.press('Use solution');
  }

  /** By keyboard, since a program that is still logging can move the button from under a click. */
  private press(name: string): Promise<void> {
    return this.button(name).press('Enter');
  }
}
