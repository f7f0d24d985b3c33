const sendView = (pathname) =>
  fetch('/api/views', {
    method: 'POST',
    body: JSON.stringify({ pathname }),
  });

export default {
  namespace: 'views',
  state: [],
  reducers: {
    sent: (views, { pathname }) => [...views, pathname],
  },
  // Add an effect and a subscription.
};
