import { request } from './client';

export const logIn = (data) =>
  request({ method: 'POST', url: '/login', data });

export const getProfile = () => request({ url: '/profile' });
