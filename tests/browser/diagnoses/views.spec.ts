import { expect, test } from '../../support/frameTest';
import { describeDiagnosis, view } from './cases';

const PLUGIN = 'app.use(createLoading());';

describeDiagnosis(
  'missing-loading-plugin',
  {
    mapStateToProps: [
      view(
        "const App = connect(({ loading }) => ({ busy: loading.effects['todos/load'] }))(() => null); // ←",
      ),
      '`app.use(createLoading())`',
    ],
    useSelector: [
      view('const App = () => useSelector((state) => state.loading.global); // ←'),
      '`loading.global`',
    ],
  },
  {
    'the plugin': view(`${PLUGIN} const App = () => useSelector((state) => state.loading.global);`),
    'a read that allows for none': view('const App = () => useSelector(({ loading }) => loading?.global);'),
  },
);

/** The code runs as the app mounts. */
const mounting = (code: string): string =>
  view(`function App() { const dispatch = useDispatch(); useEffect(() => {\n${code}\n}, []); }`);

describeDiagnosis(
  'undispatched-action',
  {
    'a push': [mounting("routerRedux.push('/about'); // ←"), '`dispatch(routerRedux.push(…))`'],
    'one that a handler returns': [
      view(`const { goBack } = routerRedux;
      const App = () => <button ref={(node) => void setTimeout(() => node.click())} onClick={() => goBack()} />; // ←`),
      '`routerRedux.goBack(…)`',
    ],
  },
  {
    'actions that are dispatched now or later, or looked at': mounting(`
    dispatch(routerRedux.push('/a'));
    const later = routerRedux.replace('/b');
    setTimeout(() => dispatch(later));
    console.log(routerRedux.goBack());`),
  },
);

const LOAD = "dispatch({ type: 'todos/load' });";
const page = (dependencies: string): string =>
  `${PLUGIN} function Page() { const dispatch = useDispatch(); useSelector((state) => state.todos);\nuseEffect(() => { ${LOAD} }${dependencies}); // ←\n}`;
const SPINNER = 'const App = () => (useSelector(({ loading }) => loading.global) ? <p>Wait</p> : <Page />);';
const steps = (app: string): string =>
  `${view(`${PLUGIN} let finish; const finished = new Promise((resolve) => (finish = resolve));
  function Step({ onDone }) { const dispatch = useDispatch(); useEffect(() => { dispatch({ type: 'todos/load' }).then(onDone); }, []); }
  ${app}`)}\nawait finished;`;

describeDiagnosis(
  'dispatch-loop',
  {
    'a spinner in place of a page': [view(`${page(', []')}\n${SPINNER}`), 'unmounted while the effect runs'],
    'the same with a class': [
      view(`${PLUGIN} const Page = connect()(class extends Component { render() {}
      componentDidMount() { this.props.${LOAD} } }); // ←\n${SPINNER}`),
      '`todos/load` keeps coming',
    ],
    'no dependency list': [view(`${page('')}\nconst App = Page;`), 'no dependency list'],
  },
  {
    'a spinner beside the page': view(
      `${page(', []')}\nconst App = () => <>{useSelector(({ loading }) => loading.global) && 'Wait'}<Page /></>;`,
    ),
    'components that load one after another': steps(
      'function App() { const [n, setN] = useState(0); return n < 8 ? <Step key={n} onDone={() => setN(n + 1)} /> : void finish(); }',
    ),
  },
);

describeDiagnosis(
  'bad-cleanup',
  {
    "dispatch's promise": [
      view(
        `function App() { const dispatch = useDispatch();\nuseEffect(() => ${LOAD.slice(0, -1)}, []); // ←\n}`,
      ),
      'Put braces around its body',
    ],
    'an async function': [view('function App() {\nuseEffect(async () => {}, []); // ←\n}'), 'is async'],
  },
  {
    'a cleanup, and a call that returns nothing': view(
      'function App() { useEffect(() => () => {}, []); useEffect(() => console.log(1), []); }',
    ),
  },
);

describeDiagnosis(
  'misspelt-model-key',
  {
    effect: [
      view("app.model({ namespace: 'shelf', state: 0,\neffect: {}, // ←\n}); const App = () => null;"),
      'has `effect` where dva reads `effects`',
    ],
    'a model of another file': [
      {
        'shelf.js': "export default { namespace: 'shelf', state: 0,\nReducers: {}, // ←\n};",
        'index.js': view("import shelf from './shelf'; app.model(shelf); const App = () => null;"),
      },
      'Rename it to `reducers`',
    ],
  },
  {
    "a plugin's keys": view(
      "app.model({ namespace: 'shelf', state: 0, stats: 1, selectors: {}, effects: {}, effect: 1 }); const App = () => null;",
    ),
  },
);

test('the Troubleshooting page is right that props change only at the next render', async ({ frame }) => {
  await frame.run(
    view(`const App = connect(({ todos }) => ({ todos }))((props) => <button onClick={() => {
      props.dispatch({ type: 'todos/save', payload: 'new' });
      console.log(props.todos.payload, app._store.getState().todos.payload);
    }}>{props.todos.payload ?? 'old'}</button>);`),
  );
  await frame.preview.getByRole('button', { name: 'old' }).click();
  await expect(frame.preview.getByRole('button')).toHaveText('new');
  await expect.poll(() => frame.rows()).toEqual(['undefined new']);
});

test('the Troubleshooting page is right that connect passes a ref on only when asked', async ({ frame }) => {
  await frame.run(
    view(`class Panel extends Component { open() { return 'opened'; } render() {} }
    const [Plain, Forwarding] = [{}, { forwardRef: true }].map((options) => connect(null, null, null, options)(Panel));
    function App() {
      const [plain, forwarded] = [useRef(null), useRef(null)];
      useEffect(() => console.log(plain.current, forwarded.current.open()), []);
      return <><Plain ref={plain} /><Forwarding ref={forwarded} /></>;
    }`),
  );
  await expect.poll(() => frame.rows()).toEqual(['null opened']);
});
