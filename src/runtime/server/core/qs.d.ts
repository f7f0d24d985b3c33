// The parser alone, to keep the server small.
declare module 'qs/lib/parse' {
  export { parse as default } from 'qs';
}
