UserList.tsx: UserList.tsx
api.ts: api.ts
index.tsx: index.tsx
spinner.module.css: spinner.module.css
