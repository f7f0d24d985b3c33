export async function sendInvitation(email) {
  const response = await fetch('/api/invitations', {
    method: 'POST',
    body: JSON.stringify({ email }),
  });
  const body = await response.json();
  if (!response.ok) throw new Error(body.message);
  return body;
}
