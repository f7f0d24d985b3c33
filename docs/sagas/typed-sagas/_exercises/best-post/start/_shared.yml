api.ts: annotated/api.ts
