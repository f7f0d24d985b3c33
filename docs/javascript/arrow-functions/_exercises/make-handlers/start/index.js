import { creatorFor, handlerFor } from './actions';

// In dva, dispatch sends an action. This one only prints it.
const dispatch = (action) => console.log(action);

function addButton(label, action) {
  const button = document.createElement('button');
  button.textContent = label;
  button.onclick = handlerFor(dispatch, action);
  document.querySelector('#root').append(button);
}

const add = creatorFor('basket/add');
const remove = creatorFor('basket/remove');

addButton('Add green tea', add('Green tea'));
addButton('Remove green tea', remove('Green tea'));
