/** Paths, domains and later expiry are ignored: there is one host, and a run is short. */
export class CookieJar {
  private readonly cookies = new Map<string, string>();

  /** Reads and writes as `document.cookie` does. */
  get cookie(): string {
    return [...this.cookies.values()].join('; ');
  }

  set cookie(text: string) {
    const [cookie = '', ...attributes] = text.split(/\s*;\s*/);
    const hasExpired = attributes.some(
      (attribute) =>
        /^max-age=(0$|-)/i.test(attribute) ||
        Date.parse(attribute.replace(/^expires=|^.*/i, '')) < Date.now(),
    );
    const name = cookie.split('=', 1)[0] ?? '';
    if (hasExpired) this.cookies.delete(name);
    else this.cookies.set(name, cookie);
  }
}
