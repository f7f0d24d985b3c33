export const sendPlace = (place) =>
  fetch('/api/places', {
    method: 'POST',
    body: JSON.stringify(place),
  });
