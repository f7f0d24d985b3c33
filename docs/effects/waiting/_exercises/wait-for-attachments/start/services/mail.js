const post = (url, data) =>
  fetch(url, { method: 'POST', body: JSON.stringify(data) });

// Gives true or false, and never rejects.
export const uploadFile = (name) =>
  post('/api/files', { name })
    .then((response) => response.ok)
    .catch(() => false);

export const sendMail = (files) => post('/api/mail', { files });
