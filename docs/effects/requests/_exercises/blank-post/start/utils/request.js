export default async function request(url, options) {
  const response = await fetch(url, options);
  return response.json();
}
