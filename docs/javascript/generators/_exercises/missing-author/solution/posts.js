const getJson = (url) =>
  fetch(url).then((response) => response.json());

export function* describePost(id) {
  const post = yield getJson(`/api/feed/${id}`);
  const author = yield getJson(`/api/users/${post.userId}`);
  return `${post.title}, by ${author.name}`;
}
