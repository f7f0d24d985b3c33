import { createTypeService } from '../../../../analysis/typescript/createTypeService';
import type { Declarations } from '../../../../protocol/site/typeAssets';
import type { TypeService, WorkerReply, WorkerRequest } from '../../../../analysis/typescript/questions';

let service: TypeService | undefined;

function answer(request: WorkerRequest): WorkerReply {
  if ('declarations' in request) {
    service = createTypeService(JSON.parse(new TextDecoder().decode(request.declarations)) as Declarations);
    return { answer: null };
  }
  return service ? { answer: service[request.topic](request.place) } : { error: 'No declarations yet.' };
}

self.addEventListener('message', ({ data }: MessageEvent<WorkerRequest>) => {
  try {
    self.postMessage(answer(data));
  } catch (error) {
    self.postMessage({ error: String(error) } satisfies WorkerReply);
  }
});
