import store from './store';

const root = document.querySelector('#root');
root.innerHTML = `
  <h3></h3>
  <button id="tea">Buy tea, ¥12</button>
  <button id="cup">Buy a cup, ¥20</button>
  <button id="free">Redeem 3 stamps</button>`;

function draw() {
  const { wallet, stamps = 'no card' } = store.getState();
  const heading = root.querySelector('h3');
  heading.textContent = `Wallet: ¥${wallet}, stamps: ${stamps}`;
}
draw();
store.subscribe(draw);

function send(selector, action) {
  root.querySelector(selector).onclick = () =>
    store.dispatch(action);
}
send('#tea', { type: 'spend', payload: 12 });
send('#cup', { type: 'spend', payload: 20 });
send('#free', { type: 'redeem' });
