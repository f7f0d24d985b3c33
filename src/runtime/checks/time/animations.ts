const driven = new WeakSet<Animation>();

/** The browser sends these only when it paints, and it does not paint a hidden tab. */
function announceEnd(animation: Animation): void {
  const target = (animation.effect as KeyframeEffect | null)?.target;
  if (!target) return;
  const event =
    animation instanceof CSSAnimation
      ? new AnimationEvent('animationend', { bubbles: true, animationName: animation.animationName })
      : animation instanceof CSSTransition &&
        new TransitionEvent('transitionend', { bubbles: true, propertyName: animation.transitionProperty });
  if (!event) return;
  const dropBrowsersOwn = (late: Event): unknown => late.isTrusted && late.stopImmediatePropagation();
  window.addEventListener(event.type, dropBrowsersOwn, { capture: true });
  target.dispatchEvent(event);
}

/** Moves CSS animations and transitions on by virtual time. Says whether any has yet to end. */
export function stepAnimations(milliseconds: number): boolean {
  let isAnimating = false;
  for (const animation of document.getAnimations()) {
    if (animation.playState === 'running') {
      animation.pause();
      if (!driven.has(animation)) animation.currentTime = 0;
      driven.add(animation);
    }
    if (!driven.has(animation) || animation.playState !== 'paused') continue;
    const end = Number(animation.effect?.getComputedTiming().endTime);
    animation.currentTime = Number(animation.currentTime) + milliseconds;
    isAnimating ||= end < Infinity;
    if (Number(animation.currentTime) < end) continue;
    animation.finish();
    announceEnd(animation);
  }
  return isAnimating;
}
