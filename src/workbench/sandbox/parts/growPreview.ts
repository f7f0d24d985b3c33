import type { Session } from '../session/Session';

/**
 * Lets the preview grow to what the program has drawn. Growing moves the text below, so it waits until the
 * reader is using the example or the preview's lower edge is out of view. Returns the way to stop.
 */
export function growPreview(session: Session, host: HTMLElement): () => void {
  const grow = (): void => {
    const { paintedHeight, previewHeight, touched, place } = session.state;
    if (paintedHeight <= previewHeight) return;
    const unseen = place !== 'visible' || host.getBoundingClientRect().bottom >= window.innerHeight;
    if (touched || unseen) session.set({ previewHeight: paintedHeight });
  };
  // The page's only sign that the reader has clicked inside the preview.
  const onBlur = (): void => {
    if (host.contains(document.activeElement)) session.set({ touched: true });
  };
  window.addEventListener('blur', onBlur);
  const unsubscribe = session.subscribe(grow);
  return () => {
    window.removeEventListener('blur', onBlur);
    unsubscribe();
  };
}
