import axios from 'axios';

export const client = axios.create({ baseURL: '/api' });

const needsProof = ({ response }) =>
  response?.status === 400 &&
  response.data.code === 'VERIFICATION_REQUIRED';

// askForToken gives a promise of a token, or of null.
export function verifyWith(askForToken) {
  client.interceptors.response.use(null, async (error) => {
    const { config } = error;
    if (!needsProof(error) || config.replayed) throw error;

    const token = await askForToken();
    if (!token) throw error;

    config.headers['X-Verify-Token'] = token;
    return client({ ...config, replayed: true });
  });
}
