import { visit } from './place';

function show(payload) {
  console.log(
    visit({}, { type: 'place/visit', payload: payload }),
  );
}

show({ pathname: '/users/7', query: { tab: 'posts' } });
show({ pathname: '/products' });
