import { useEffect, type RefObject } from 'react';

/** When new output pushes the keyboard's focus off the bottom of the screen, the page follows it. */
export function useFocusInView(sandbox: RefObject<HTMLElement | null>): void {
  useEffect(() => {
    const element = sandbox.current;
    if (!element) return undefined;
    let height: number | undefined;
    const observer = new ResizeObserver(() => {
      const growth = element.offsetHeight - (height ?? element.offsetHeight);
      height = element.offsetHeight;
      // An editor keeps its own cursor in view.
      const focused = growth > 0 && document.querySelector(':focus-visible:not([contenteditable], iframe)');
      if (!focused) return;
      const overhang = Math.floor(focused.getBoundingClientRect().bottom - window.innerHeight);
      // Any further off, and it was the reader who scrolled away from it.
      if (overhang > 0 && overhang <= growth + 1) focused.scrollIntoView({ block: 'nearest' });
    });
    observer.observe(element);
    return () => observer.disconnect();
  }, [sandbox]);
}
