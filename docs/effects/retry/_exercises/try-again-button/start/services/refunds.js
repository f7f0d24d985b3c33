export const newKey = () => `${Date.now()}-${Math.random()}`;

// Gives { total }, which is all that has been refunded.
export async function createRefund({ amount, key }) {
  const response = await fetch('/api/refunds', {
    method: 'POST',
    headers: key ? { 'Idempotency-Key': key } : {},
    body: JSON.stringify({ amount }),
  });
  const body = await response.json();
  if (!response.ok) {
    const error = new Error(body.message);
    error.status = response.status;
    throw error;
  }
  return body;
}
