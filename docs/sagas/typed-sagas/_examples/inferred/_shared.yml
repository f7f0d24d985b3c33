api.ts: annotated/api.ts
index.ts: index.ts
