import { CookieJar } from '../../realm/CookieJar';

/** The cookies that go with each request: the document's, and the `HttpOnly` ones that scripts cannot read. */
export class Cookies {
  private readonly hidden = new CookieJar();
  private readonly visible: { cookie: string } = globalThis.document ?? new CookieJar();

  get header(): string {
    return [this.visible.cookie, this.hidden.cookie].filter(Boolean).join('; ');
  }

  /** Takes the value of one `Set-Cookie` header. */
  keep(line: string): void {
    const isHidden = /;\s*httponly\s*(;|$)/i.test(line);
    (isHidden ? this.visible : this.hidden).cookie = `${line.split('=', 1)[0]}=; Max-Age=0; Path=/`;
    (isHidden ? this.hidden : this.visible).cookie = line;
  }
}
