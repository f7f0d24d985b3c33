import { expect, test as base, type Locator, type Page } from '@playwright/test';
import type { LessonIndex } from '../../../src/plugins/content/plugin/lessonIndex';

export type ListedLesson = LessonIndex['lessons'][number];

/** `lessons` is what the built site lists in /lessons.json, so no test depends on a lesson by name. */
export const test = base.extend<{ lessons: ListedLesson[] }>({
  lessons: async ({ request }, use) => {
    const { lessons } = (await (await request.get('lessons.json')).json()) as LessonIndex;
    await use(lessons);
  },
});

export async function open(page: Page, url: string): Promise<void> {
  await page.goto(url);
  await expect(page.locator('html')).toHaveAttribute('data-has-hydrated', 'true');
}

export const nodeOf = (page: Page, id: string): Locator => page.locator(`a[data-lesson="${id}"]`);

export function pick(lessons: ListedLesson[], suits: (lesson: ListedLesson) => unknown): ListedLesson {
  const lesson = lessons.find(suits);
  if (!lesson) throw new Error(`No lesson suits this test: ${suits}`);
  return lesson;
}

export const PASSED_AT = '2026-03-02T09:20:00.000Z';

export function progressFile(exercises: string[]): { name: string; mimeType: string; buffer: Buffer } {
  const passed = Object.fromEntries(exercises.map((id) => [id, PASSED_AT]));
  const file = { format: 'dva-knowledge-map-progress', version: 1, started: {}, passed, read: {} };
  return { name: 'laptop.json', mimeType: 'application/json', buffer: Buffer.from(JSON.stringify(file)) };
}

/** On the progress page. */
export async function importFile(page: Page, file: ReturnType<typeof progressFile>): Promise<void> {
  const chooser = page.waitForEvent('filechooser');
  await page.getByRole('button', { name: 'Import' }).click();
  await (await chooser).setFiles(file);
}
