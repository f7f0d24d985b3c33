import request from '../utils/request';

export const getFeed = () => request('/api/feed?delay=800');

export const setLikes = (id, likes) =>
  request(`/api/feed/${id}?delay=800`, {
    method: 'PATCH',
    data: { likes },
  });
