import { useEffect, type RefObject } from 'react';
import type { Session } from './Session';

/** A screen ahead, so that Page Down arrives at a sandbox that has already run. */
const NEAR = '100% 0px';

/** Tells the session how close its element is to the viewport, and wakes it when it first comes near. */
export function usePlace(session: Session, element: RefObject<HTMLElement | null>): void {
  useEffect(() => {
    const within = { near: false, visible: false };
    const observers = (['visible', 'near'] as const).map((zone) => {
      const observer = new IntersectionObserver(
        (entries) => {
          within[zone] = entries.at(-1)?.isIntersecting ?? false;
          const place = within.visible ? 'visible' : within.near ? 'near' : 'far';
          session.set({ place, awake: session.state.awake || place !== 'far' });
        },
        { rootMargin: zone === 'near' ? NEAR : '0px' },
      );
      if (element.current) observer.observe(element.current);
      return observer;
    });
    return () => observers.forEach((observer) => observer.disconnect());
  }, [session, element]);
}
