import { expect } from '@playwright/test';
import { DOCS_DIR, readYaml } from '../../../src/plugins/content/files';
import { nodeOf, open, pick, test } from './site';

test.describe('with scripts off', () => {
  test.use({ javaScriptEnabled: false });

  test('every lesson is a link and every prerequisite a line', async ({ page, lessons }) => {
    await page.goto('./');
    const nodes = await page
      .locator('a[data-lesson]')
      .evaluateAll((links) => links.map((link) => [link.dataset.lesson, link.getAttribute('href')]));
    expect(nodes).toEqual(lessons.map(({ id, url }) => [id, url]));
    const edges = await page
      .locator('svg:visible [data-edge]')
      .evaluateAll((paths) => paths.map((path) => path.dataset.edge));
    expect(edges.sort()).toEqual(
      lessons.flatMap(({ id, requires }) => requires.map((from) => `${from} ${id}`)).sort(),
    );

    const lesson = pick(lessons, ({ requires }) => requires.length);
    await nodeOf(page, lesson.id).click();
    await expect(page.getByRole('heading', { level: 1 })).toHaveText(lesson.title);
  });

  test('each question whose topic has a lesson is one click from it', async ({ page, lessons }) => {
    await page.goto('./');
    const questions = readYaml(`${DOCS_DIR}/_course/questions.yml`) as { topic: string; text: string }[];
    const links = page.getByRole('navigation', { name: 'Came with a question?' }).getByRole('link');
    expect(
      await links.evaluateAll((all) => all.map((link) => [link.textContent, link.getAttribute('href')])),
    ).toEqual(
      questions.flatMap(({ topic, text }) => {
        const answer =
          lessons.find(({ covers }) => covers.includes(topic)) ?? lessons.find(({ id }) => id === topic);
        return answer ? [[text, answer.url]] : [];
      }),
    );
  });
});

test('pointing at a lesson, or focusing it, lights what leads to it and what it unlocks', async ({
  page,
  lessons,
}) => {
  const after = pick(lessons, ({ requires }) => requires.length);
  const before = pick(lessons, ({ id }) => id === after.requires[0]);
  await open(page, './');
  await nodeOf(page, after.id).hover();
  await expect(nodeOf(page, before.id)).toHaveAttribute('data-light', 'leads');
  await expect(page.locator('svg:visible path[data-light="leads"]')).not.toHaveCount(0);

  await page.mouse.move(0, 0);
  await expect(page.locator('a[data-light]')).toHaveCount(0);
  await nodeOf(page, before.id).focus();
  await expect(nodeOf(page, after.id)).toHaveAttribute('data-light', 'unlocks');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('heading', { level: 1 })).toHaveText(before.title);
});

for (const font of ['its own font', 'a fallback font']) {
  test(`at every width, in ${font}, each title fits its row and no rows overlap`, async ({ page }) => {
    if (font === 'a fallback font') await page.route('**/*.woff2', (route) => route.abort());
    await open(page, './');
    for (const width of [375, 760, 1199, 1200, 1920]) {
      await page.setViewportSize({ width, height: 900 });
      const faults = await page.locator('a[data-lesson]').evaluateAll((links) => {
        const boxes = links.map((link) => link.getBoundingClientRect());
        const meet = (a: DOMRect, b: DOMRect): boolean =>
          a !== b &&
          a.left < b.right - 1 &&
          b.left < a.right - 1 &&
          a.top < b.bottom - 1 &&
          b.top < a.bottom - 1;
        return links
          .filter((link, index) => {
            const [box, title] = [boxes[index]!, link.querySelector('span')!.getBoundingClientRect()];
            return (
              title.height > box.height || box.right > innerWidth || boxes.some((other) => meet(box, other))
            );
          })
          .map((link) => link.dataset.lesson);
      });
      expect(faults, `at ${width} px`).toEqual([]);
    }
  });
}

test('an opened lesson shows as started, and "Continue" goes back to it after more than a glance', async ({
  page,
  lessons,
}) => {
  const lesson = pick(lessons, ({ requires }) => requires.length);
  await open(page, './');
  await expect(nodeOf(page, lesson.id)).toHaveAttribute('data-progress', 'later');
  await expect(page.getByRole('link', { name: /^Start:/ })).toHaveAttribute('href', lessons[0]!.url);

  await nodeOf(page, lesson.id).click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText(lesson.title);
  const required = await page
    .locator('[data-prerequisites] a')
    .evaluateAll((all) => all.map((link) => link.getAttribute('href')));
  expect(required).toEqual(lesson.requires.map((id) => pick(lessons, (other) => other.id === id).url));
  await expect(page.locator('article header').first()).toContainText(/\d+ min/);
  await expect(
    page.getByRole('navigation', { name: 'What comes next' }).getByRole('link').first(),
  ).toHaveAttribute('href', lessons[lessons.indexOf(lesson) + 1]?.url ?? /progress/);

  await page.goBack();
  await expect(nodeOf(page, lesson.id)).toHaveAttribute('data-progress', 'started');
  const next = page.getByRole('link', { name: /^Continue:/ });
  await expect(next).toHaveAttribute('href', lessons[0]!.url);

  await page.goForward();
  await page.getByRole('button', { name: 'Run', exact: true }).first().click();
  await page.goBack();
  await expect(next).toHaveAttribute('href', lesson.url);
});

test('a chosen path is remembered, and the map and the checklist keep to it', async ({ page }) => {
  await open(page, './');
  const path = page.getByRole('button', { name: /^Knows React/ }).first();
  await expect(path).toContainText(/\d+ lessons? · \d+ (h|min)/);
  const count = Number(/(\d+) lesson/.exec(await path.innerText())?.[1]);
  await path.click();
  await expect(page.locator('a[data-lesson]:not([data-off-path])')).toHaveCount(count);

  await open(page, 'progress/');
  await expect(path).toHaveAttribute('aria-pressed', 'true');
  await expect(page.locator('tr[data-progress]')).toHaveCount(count);
});
