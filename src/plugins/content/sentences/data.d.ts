declare module '@generated/sentences/default/sentences.json' {
  const sentences: import('../../../protocol/sentences/say').Sentences;
  export default sentences;
}
