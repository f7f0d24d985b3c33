// Prism without any grammar.
declare module 'prismjs/components/prism-core' {
  const Prism: typeof import('prismjs') & { manual: boolean };
  export default Prism;
}
