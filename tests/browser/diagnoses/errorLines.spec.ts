import { expect, test } from '../../support/frameTest';
import { effect, markedLine, view } from './cases';

const unhandled = (body: string): string => effect(body, { then: "dispatch({ type: 'todos/load' });" });

/** Programs whose error has no line of theirs in its stack, or the wrong one, and words from its message. */
const ERRORS: Record<string, [program: string, words: string]> = {
  'a method without its object': [
    unhandled("yield call(new Response('1').json); // ←"),
    "Failed to execute 'json' on 'Response': Illegal invocation",
  ],
  'a step that fails at once': [unhandled("yield call(JSON.parse, '<'); // ←"), 'SyntaxError'],
  'a promise that fails in the browser, in a called saga': [
    effect("yield call(function* () {\nyield new Response('<').json(); // ←\n});", {
      // Chromium tells the frame of no unhandled rejection whose error has an empty stack.
      then: "dispatch({ type: 'todos/load' }).catch((error) => setTimeout(() => { throw error; }));",
    }),
    'SyntaxError',
  ],
  "an error of the program's own, which keeps its line": [
    unhandled("function fail() {\nthrow new Error('own'); // ←\n}\nyield call(fail);"),
    'own',
  ],
  'a connected component outside the app': [
    `import { connect } from 'dva'; import { createRoot } from 'react-dom/client';
    const View = connect()(() => null);
    createRoot(document.querySelector('#root')).render(<div>
      <View /> {/* // ← */}
    </div>);`,
    'Could not find "store"',
  ],
  'a link outside the router': [
    view("import { Link } from 'dva/router';\nconst App = () => <Link to='/' />; // ←"),
    'outside a <Router>',
  ],
  'a cleanup that is no function': [
    view(`function Page() {
      useEffect(() => 1, []); // ←
    }
    function App() { const [on, set] = useState(true); useEffect(() => set(false), []); return on && <Page />; }`),
    'destroy is not a function',
  ],
  'a class with no render': [
    view('class Page extends Component {}\nconst App = () => <Page />; // ←'),
    'instance.render is not a function',
  ],
  "a yield as a timer's callback": [
    unhandled("setTimeout(yield put({ type: 'save' })); // ←"),
    'SyntaxError',
  ],
  'a yield in a callback': [
    unhandled('[1].forEach(() => {\nyield call(query); // ←\n});'),
    'yield works only directly inside a generator',
  ],
};

for (const [title, [program, words]] of Object.entries(ERRORS)) {
  test(`the error for ${title} has its line`, async ({ frame }) => {
    await frame.start(program);
    await frame.until(() => frame.all('problem').length > 0);
    expect(frame.all('problem')[0]).toMatchObject({
      message: expect.stringContaining(words),
      location: { file: 'index.js', line: markedLine(program) },
    });
  });
}
