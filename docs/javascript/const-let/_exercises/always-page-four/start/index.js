import { addButtons } from './pager';

const root = document.querySelector('#root');
root.innerHTML = '<p>Choose a page</p>';

addButtons(root, 3, function (page) {
  root.querySelector('p').textContent = 'Showing page ' + page;
});
