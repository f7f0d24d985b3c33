declare module '@generated/download-kit/default/kit.json' {
  const kit: import('../../../protocol/site/downloadKit').DownloadKit;
  export default kit;
}
