index.ts: index.ts
