import { store } from './store';

const root = document.querySelector('#root');
root.innerHTML = '<h3></h3><button>Spend ¥48</button>';

function draw() {
  const { wallet, purchases } = store.getState();
  const heading = root.querySelector('h3');
  heading.textContent = `¥${wallet} left, ${purchases} bought`;
}
draw();
store.subscribe(draw);

root.querySelector('button').onclick = () =>
  store.dispatch({ type: 'spend', payload: 48 });
