export async function searchProducts(words) {
  const query = new URLSearchParams({ q: words });
  const response = await fetch(`/api/products?${query}`);
  return response.json();
}
