import dva from 'dva';
import Likes from './Likes';

const app = dva();
let redraw;
app.use({
  onHmr(render) {
    redraw = render;
  },
});

app.model({
  namespace: 'likes',
  state: 0,
  reducers: { add: (count) => count + 1 },
});

const swap = () => redraw(() => <Likes label="Fans" />);
app.router(() => (
  <>
    <Likes label="Likes" />
    <button onClick={swap}>Swap the view</button>
  </>
));
app.start('#root');
