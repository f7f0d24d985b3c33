import request from '../utils/request';

export const charge = (amount, key) =>
  request('/api/payments', {
    method: 'POST',
    headers: { 'Idempotency-Key': key },
    data: { amount },
  });
