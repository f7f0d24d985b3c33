async function request(url, options) {
  const response = await fetch(url, options);
  if (!response.ok) throw new Error(`HTTP ${response.status}`);
  return response.json();
}

export const getFeed = () => request('/api/feed');

export const likePost = ({ id, likes }) =>
  request(`/api/feed/${id}`, {
    method: 'PATCH',
    body: JSON.stringify({ likes: likes + 1 }),
  });
