import { fact, type Words } from '../../../protocol/sentences/fact';
import type { Outgoing } from '../core/PracticeServer';

function describe(body: unknown): Words {
  if (body instanceof FormData) {
    return [...body]
      .map(([name, value]) => `${name}=${value instanceof File ? value.name : value}`)
      .join('\n');
  }
  const isBinary = body instanceof Blob || body instanceof ArrayBuffer || ArrayBuffer.isView(body);
  return isBinary || body instanceof ReadableStream ? fact('server.binaryBody') : String(body);
}

/** `given` is the body as the program passed it. Text is taken as it is, which keeps requests in order. */
export function describeRequest(request: Request, given: unknown): Omit<Outgoing, 'via' | 'signal'> {
  const head = {
    method: request.method.toUpperCase(),
    url: new URL(request.url),
    headers: Object.fromEntries(request.headers),
  };
  if (typeof given === 'string') return { ...head, body: given, bodyText: given };
  if (given == null && (request.body === null || head.method === 'GET')) return { ...head, body: '' };

  const isForm = head.headers['content-type']?.startsWith('multipart/form-data; boundary=');
  const body = given instanceof FormData ? given : isForm ? request.formData() : request.text();
  return { ...head, body, bodyText: describe(given ?? new Blob()) };
}
