/** How a run ended, and what the preview did in place of a browser. */
export const RUN = {
  'frame.runaway':
    'Stopped: this code ran for more than {seconds} second without a pause. Look for an endless loop, or for something that keeps starting itself.',
  'frame.frozen':
    'Stopped: the code kept the preview busy and it no longer answered. Look for an endless loop or a very slow operation, such as a regular expression.',
  'frame.navigated': 'Stopped: the code tried to load another page into the preview, which is not allowed.',
  'frame.loadFailed':
    'Could not load {library} ({reason}). Check your connection and press Run to try again. If the site has been updated, reload the page.',
  'frame.stalled': 'nothing arrived for {seconds} seconds',

  'preview.title': 'Preview',
  'preview.alert': 'alert: {message}',
  'preview.confirm': 'confirm: {message} (answered OK)',
  'preview.prompt': 'prompt: {message} (answered with its default)',
  'preview.staysInside': 'The preview stays inside this app, so {url} was not opened.',
  'preview.noWindows': 'The preview opens no windows, so {url} was not opened.',
  'preview.noReload': 'The preview does not reload by itself. Press Run to start the app again.',
  'preview.formSubmitted':
    'A browser would now reload the page to submit this form. Call event.preventDefault() in onSubmit.',
} as const;
