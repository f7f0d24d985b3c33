sagas.ts: sagas.ts
