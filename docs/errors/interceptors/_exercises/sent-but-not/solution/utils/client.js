import axios from 'axios';

export const client = axios.create({ baseURL: '/api' });

// Stands in for the dialog.
async function askForToken() {
  const { data } = await client.post('/verify', {
    code: 246810,
  });
  return data.token;
}

client.interceptors.response.use(null, async (error) => {
  const { config, response } = error;
  const mendable =
    response?.data.code === 'VERIFICATION_REQUIRED' &&
    !config.replayed;
  if (!mendable) throw error;

  config.headers['X-Verify-Token'] = await askForToken();
  return client({ ...config, replayed: true });
});
