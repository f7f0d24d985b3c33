// Gives the saved post: { id, title, author }.
async function createPost(fields) {
  const response = await fetch('/api/feed', {
    method: 'POST',
    body: JSON.stringify(fields),
  });
  return response.json();
}

export default {
  namespace: 'posts',
  state: [],
  reducers: {
    add: (posts, { post }) => [...posts, post],
  },
  effects: {
    *publish({ title }, { call, put, select }) {
      // Send the post, add it, and return its id.
    },
  },
};
