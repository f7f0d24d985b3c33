import { expect } from '@playwright/test';
import type { Tab } from './Tab';

/** Long, since nothing is retried and the machine may be busy. */
const PATIENCE = { timeout: 90_000, intervals: [100, 250] };

/** Uses the site through its public markup, waiting for each thing as Playwright's locators would. */
export class Visitor {
  constructor(
    private readonly tab: Tab,
    private readonly siteUrl: string,
  ) {}

  async open(path: string): Promise<void> {
    await this.tab.goto(this.siteUrl + path);
    await this.see('html[data-has-hydrated=true]');
  }

  texts(selector: string): Promise<string[]> {
    return this.tab.evaluate(
      (css) => [...document.querySelectorAll(css)].map(({ textContent }) => textContent.slice(0, 500)),
      selector,
    );
  }

  async see(selector: string, text = /^/): Promise<void> {
    await expect
      .poll(() => this.texts(selector), { ...PATIENCE, message: selector })
      .toContainEqual(expect.stringMatching(text));
  }

  /** Keeps the first such element in view until it also matches `state`. */
  async reach(selector: string, state: string): Promise<void> {
    const look = (css: string, wanted: string): boolean => {
      const element = document.querySelector(css);
      element?.scrollIntoView({ block: 'center', behavior: 'instant' });
      return Boolean(element?.matches(wanted));
    };
    await expect
      .poll(() => this.tab.evaluate(look, selector, state), { ...PATIENCE, message: selector + state })
      .toBe(true);
  }

  findButton(name: string, within = 'body'): Promise<void> {
    return this.useButton(name, within, false);
  }

  press(name: string, within = 'body'): Promise<void> {
    return this.useButton(name, within, true);
  }

  /** Finds and clicks in one step, so that the page cannot move or replace the button in between. */
  private async useButton(name: string, within: string, click: boolean): Promise<void> {
    const use = (wanted: string, css: string, shouldClick: boolean): boolean => {
      const button = [...document.querySelectorAll<HTMLButtonElement>(`${css} button`)].find(
        (each) =>
          (each.getAttribute('aria-label') ?? each.textContent).trim() === wanted &&
          !each.matches(':disabled, [aria-disabled=true]'),
      );
      if (shouldClick) button?.click();
      return Boolean(button);
    };
    await expect
      .poll(() => this.tab.evaluate(use, name, within, click), { ...PATIENCE, message: name })
      .toBe(true);
  }
}
