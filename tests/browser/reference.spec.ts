import { cards, section } from '../../src/plugins/content/reference/fixtures/pages';
import { expect, test } from '../support/frameTest';

/** The cards that begin with a file's name. */
function cheatSheetFiles(): Record<string, string> {
  const named = Object.values(cards()).map((code) => [/^\/\/ (\S+\.jsx?)\n/.exec(code)?.[1], code]);
  return Object.fromEntries(named.filter(([name]) => name));
}

const appWith = (view: string, before = ''): string => `
import dva from 'dva';
const app = dva();
${before}
app.router(() => ${view});
app.start('#root');`;

test("the cheat sheet's files are an app that loads and shows todos", async ({ frame }) => {
  await frame.run(cheatSheetFiles());
  await frame.preview.getByRole('button', { name: 'Load' }).click();
  await expect(frame.preview.getByText('Write a model')).toBeVisible();
  expect([...frame.all('problem'), ...frame.all('diagnosis'), ...frame.rows()]).toEqual([]);
});

test("the cheat sheet's dynamic page registers its model", async ({ frame }) => {
  await frame.run({
    ...cheatSheetFiles(),
    'index.js': appWith('<Page />', cards()['Load a page on demand']),
  });
  await frame.preview.getByRole('button', { name: 'Load' }).click();
  await expect(frame.preview.getByText('Write a model')).toBeVisible();
});

test('dynamic takes resolve, and draws its own or the default LoadingComponent', async ({ frame }) => {
  const pages = `
    import dynamic from 'dva/dynamic';
    dynamic.setDefaultLoadingComponent(() => 'default ');
    const never = () => new Promise(() => {});
    const A = dynamic({ component: never });
    const B = dynamic({ component: never, LoadingComponent: () => 'own ' });
    const C = dynamic({ resolve: () => new Promise((done) => setTimeout(done, 100, () => 'resolved')) });`;
  await frame.run(appWith('<><A /><B /><C /></>', pages));
  await expect(frame.preview.locator('#root')).toHaveText('default own resolved');
});

test('Prompt asks before a move, and the answer can stop it', async ({ frame }) => {
  await frame.run(`
    import dva, { createMemoryHistory } from 'dva';
    import { Link, Prompt, Router } from 'dva/router';
    const getUserConfirmation = (question, answer) => {
      answer(false);
      console.log(question, history.location.pathname);
    };
    const history = createMemoryHistory({ getUserConfirmation });
    const app = dva({ history });
    app.router(() => <Router history={history}><Prompt message="Leave?" /><Link to="/users">Users</Link></Router>);
    app.start(document.querySelector('#root'));`);
  await frame.preview.getByRole('link').click();
  await expect.poll(() => frame.rows()).toEqual(['Leave? /']);
});

test('a missing container gives the message that the troubleshooting page quotes', async ({ frame }) => {
  await frame.run(appWith('null').replace('#root', '#app'));
  const quoted = section('troubleshooting', 'While the app starts').flatMap((node) =>
    node.type === 'heading' && node.children[0]?.type === 'inlineCode' ? node.children[0].value : [],
  );
  const message = quoted.find((text) => text.includes('container'));
  expect(frame.all('problem')[0]?.message).toContain(message);
});
