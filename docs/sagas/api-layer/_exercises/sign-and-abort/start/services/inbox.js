import request from '../utils/request';

export const getNotifications = () =>
  request('/api/notifications', {
    headers: { 'Accept-Language': 'en-GB' },
  });
