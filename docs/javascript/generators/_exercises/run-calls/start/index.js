import { call, run } from './run';

const getUser = (id) =>
  fetch(`/api/users/${id}`).then((reply) => reply.json());

function* greet() {
  const user = yield call(getUser, 2);
  return `Hello, ${user.name}`;
}

run(greet()).then(console.log);
