import request from '../utils/request';

export const PAGE_SIZE = 10;

// Gives { list, total }.
export const getStories = (type, page) =>
  request(`/api/hn/stories/${type}?page=${page}`);

export const getItem = (id) => request(`/api/hn/items/${id}`);

// Gives the comments, each with its replies in `comments`.
export const getComments = (id) =>
  request(`/api/hn/items/${id}/comments`);

export const getUser = (id) =>
  request(`/api/hn/users/${encodeURIComponent(id)}`);
