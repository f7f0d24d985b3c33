declare module '@generated/download-kit/default/kit.json' {
  const kit: import('../../../protocol/downloadKit').DownloadKit;
  export default kit;
}
