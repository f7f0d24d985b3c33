/** One of the site's own scripts or data files. Anything else that a host answers is an error. */
export async function fetchSiteFile(url: string): Promise<Response> {
  const response = await fetch(url);
  // Some hosts answer a missing file with their home page.
  const isPage = response.headers.get('content-type')?.includes('html');
  if (!response.ok || isPage) throw new Error(`HTTP ${response.ok ? 404 : response.status}`);
  return response;
}
