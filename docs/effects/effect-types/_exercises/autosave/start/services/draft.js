import request from '../utils/request';

export const saveDraft = (text) =>
  request('/api/draft', { method: 'PUT', data: { text } });
