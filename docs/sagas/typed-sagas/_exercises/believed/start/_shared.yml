Users.tsx: Users.tsx
api.ts: dva-model/api.ts
index.tsx: entries/users.jsx
