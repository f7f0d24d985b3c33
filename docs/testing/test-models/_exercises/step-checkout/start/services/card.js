export async function charge(amount) {
  const response = await fetch('/api/echo', {
    method: 'POST',
    body: JSON.stringify({ amount }),
  });
  return (await response.json()).body;
}
