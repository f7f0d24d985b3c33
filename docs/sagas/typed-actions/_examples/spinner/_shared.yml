UserList.tsx: UserList.tsx
api.ts: api.ts
index.tsx: index.tsx
sagas.ts: sagas.ts
spinner.module.css: spinner.module.css
