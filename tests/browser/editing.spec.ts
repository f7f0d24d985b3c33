import { expect, test } from '@playwright/test';
import { findSandbox, openFiles } from './sandbox';

test('fast typing is exact, and the caret stays put', async ({ page }) => {
  const sandbox = await openFiles(page, '// start\n');
  const line = "console.log([1, 2].map((n) => ({ n })).length, 'a', `b`); const tag = <b>{1}</b>;";
  await sandbox.type(`${line}\noops`);
  await sandbox.settled();
  for (let count = 0; count <= 'oops'.length; count++) await page.keyboard.press('Backspace');
  await page.keyboard.type(' // end');
  await sandbox.expectCode(`// start\n${line} // end`);
  await sandbox.expectRows(['2 a b']);
});

test('nothing runs while an input method composes, and no Latin letters remain', async ({ page }) => {
  await page.clock.install();
  const sandbox = await openFiles(page, "console.log('>');");
  await sandbox.type('');
  for (let count = 0; count < "');".length; count++) await page.keyboard.press('ArrowLeft');
  const input = await page.context().newCDPSession(page);
  for (const text of ['s', 'shu', "shu'j", "shu'ju"]) {
    await input.send('Input.imeSetComposition', {
      text,
      selectionStart: text.length,
      selectionEnd: text.length,
    });
    await sandbox.expectCode(`console.log('>${text}');`);
    await page.clock.runFor(500);
    await expect(sandbox.root).toHaveAttribute('data-status', 'running');
    await sandbox.expectRows(['>']);
  }
  await input.send('Input.insertText', { text: '数据' });
  await sandbox.expectCode("console.log('>数据');");
  await sandbox.expectRows(['>数据']);
});

test('Tab indents only for a reader who is typing, and the way out is shown', async ({ page }) => {
  const sandbox = await openFiles(page, '');
  await sandbox.editor.focus();
  await expect(sandbox.root.getByText('Esc, then Tab leaves the editor')).toBeVisible();
  await page.keyboard.press('Tab');
  await expect(sandbox.editor).not.toBeFocused();

  await sandbox.type('1;');
  await page.keyboard.press('Tab');
  await expect(sandbox.editor).not.toBeFocused();

  await sandbox.type('\n');
  await page.keyboard.press('Tab');
  await sandbox.expectCode('1;\n  ');
  await page.keyboard.press('Escape');
  await page.keyboard.press('Tab');
  await expect(sandbox.editor).not.toBeFocused();
});

test('each file has its own undo', async ({ page }) => {
  const sandbox = await openFiles(page, { 'index.js': "import './b';", 'b.js': '// b' });
  await sandbox.type(' // edit');
  await sandbox.tab('b.js').click();
  await sandbox.editor.focus();
  for (let count = 0; count < 5; count++) await page.keyboard.press('ControlOrMeta+z');
  await sandbox.expectCode('// b');
  await sandbox.tab('index.js').click();
  await sandbox.expectCode("import './b'; // edit");
  await sandbox.editor.press('ControlOrMeta+z');
  await sandbox.expectCode("import './b';");
});

test('Run keeps the edit, and Reset can be undone', async ({ page }) => {
  const counter = (label: string): string => `import { useState } from 'react';
import { createRoot } from 'react-dom/client';
function Counter() {
  const [count, setCount] = useState(0);
  return <button onClick={() => setCount(count + 1)}>${label} {count}</button>;
}
createRoot(document.getElementById('root')).render(<Counter />);`;
  const sandbox = await openFiles(page, counter('Clicks'));
  const button = sandbox.preview.getByRole('button');
  await sandbox.setCode(counter('Taps'));
  await button.click({ clickCount: 3 });
  await expect(button).toHaveText('Taps 3');
  await sandbox.run();
  await expect(button).toHaveText('Taps 0');
  await sandbox.button('Reset').click();
  await expect(button).toHaveText('Clicks 0');
  await sandbox.expectCode(counter('Clicks'));
  await sandbox.button('Undo').click();
  await expect(button).toHaveText('Taps 0');
  await sandbox.expectCode(counter('Taps'));
});

test('pasted code runs as clean text does, or its odd character is named', async ({ page }) => {
  const sandbox = await openFiles(page, '');
  for (const [pasted, row] of [
    ['const text = `a\r\nb`;\r\nconsole.log(text.length);\r\n', '3'],
    ["\ufeffconsole.log('marked');", 'marked'],
    ['const\u00a0sum\u00a0=\u00a01\u00a0+\u00a01;\n\u00a0\u00a0console.log(sum);', '2'],
  ] as const) {
    await sandbox.paste(pasted);
    await sandbox.expectRows([row]);
    await expect(sandbox.root).toHaveAttribute('data-status', 'ready');
  }
  for (const [line, character] of [
    ['console.log(“hi”);', '“'],
    ['console.log(1)；', '；'],
    ['console.log（1);', '（'],
  ] as const) {
    await sandbox.paste(`// first\n${line}`);
    await expect(sandbox.alerts).toContainText(character);
    await expect(sandbox.alerts).toContainText('index.js:2');
  }
});

test('a paste over the limit is refused by name, and the code is left as it was', async ({ page }) => {
  const sandbox = await openFiles(page, "console.log('kept');");
  await sandbox.paste('数'.repeat(180_000));
  await expect(sandbox.alerts).toContainText('index.js would be over the limit of 500 KB a file');
  await sandbox.expectCode("console.log('kept');");
  await sandbox.type('\n');
  await expect(sandbox.alerts).toHaveCount(0);
});

test('an edit survives a reload at once, marked as changed', async ({ page }) => {
  await (await openFiles(page, 'console.log(1);')).type('console.log(2);');
  await page.reload();
  const sandbox = await findSandbox(page);
  await sandbox.expectRows(['1', '2']);
  await expect(sandbox.root.getByText('Changed', { exact: true })).toBeVisible();
});
