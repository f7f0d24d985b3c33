export async function getFeed(page) {
  const response = await fetch(`/api/feed?page=${page}`);
  if (!response.ok) throw new Error(`HTTP ${response.status}`);
  return response.json();
}
