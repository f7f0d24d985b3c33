import { createStore } from './createStore';
import { wallet } from './wallet';

const store = createStore(wallet);

const root = document.querySelector('#root');
root.innerHTML = '<h3></h3><button>Spend ¥12</button>';

function draw() {
  const heading = root.querySelector('h3');
  heading.textContent = `Wallet: ¥${store.getState()}`;
}
draw();
store.subscribe(draw);

root.querySelector('button').onclick = () => {
  store.dispatch({ type: 'spend', payload: 12 });
  console.log('state:', store.getState());
};
