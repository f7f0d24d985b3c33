import axios from 'axios';

export const client = axios.create({ baseURL: '/api' });

let token = 'token-expired';

export async function renew() {
  const body = { refreshToken: 'refresh-mei' };
  const { data } = await axios.post('/api/refresh', body);
  token = data.token;
}

client.interceptors.request.use((config) => {
  config.headers.Authorization = `Bearer ${token}`;
  return config;
});

client.interceptors.response.use(null, async (error) => {
  const { config, response } = error;
  const expired = response?.data.code === 'TOKEN_EXPIRED';
  if (!expired) throw error;
  await renew();
  return client({ ...config, replayed: true });
});
