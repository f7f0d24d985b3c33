import dva from 'dva';
import count from './models/count';
import Counter from './Counter';

const app = dva(); // Make an app.
app.model(count); // Give it a model,
app.router(() => <Counter />); // and a view.
app.start('#root'); // Draw it on the page.
