const BY_EXTENSION = new Map(
  Object.entries({
    css: 'text/css',
    csv: 'text/csv',
    gif: 'image/gif',
    htm: 'text/html',
    html: 'text/html',
    jpeg: 'image/jpeg',
    jpg: 'image/jpeg',
    js: 'application/javascript',
    json: 'application/json',
    md: 'text/markdown',
    pdf: 'application/pdf',
    png: 'image/png',
    svg: 'image/svg+xml',
    text: 'text/plain',
    txt: 'text/plain',
    xml: 'application/xml',
    zip: 'application/zip',
    // Not extensions, but Express takes them too.
    multipart: 'multipart/*',
    urlencoded: 'application/x-www-form-urlencoded',
  }),
);

/** `json`, `.json`, `report.json` and `application/json` are all the last. */
export const mediaType = (name: string): string =>
  name.includes('/')
    ? name
    : (BY_EXTENSION.get(name.replace(/^.*\./, '').toLowerCase()) ?? 'application/octet-stream');

export const isText = (type: string): boolean => /^text\/|^application\/(javascript|json)/.test(type);

export const inUtf8 = (type: string): string => `${type.replace(/;\s*charset=[^;]*/i, '')}; charset=utf-8`;
