import { makeBasket } from './basket';

const basket = makeBasket();

const root = document.querySelector('#root');
root.innerHTML = '<button>Add a tea set</button><p>¥0</p>';
root.querySelector('button').onclick = () => {
  basket.addAll([48, 9, 9]);
  root.querySelector('p').textContent = '¥' + basket.total;
};
