import request from '../utils/request';

export const createPost = (title) =>
  request('/api/feed', {
    method: 'POST',
    headers: { 'Content-Type': 'application/json' },
    body: { title },
  });
