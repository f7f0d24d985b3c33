const override = (target: object, name: string, descriptor: PropertyDescriptor): object =>
  Object.defineProperty(target, name, { ...descriptor, configurable: true });

/**
 * A check runs in an inert frame, where nothing can take the focus from the reader. Typing still has to
 * reach the field that was clicked, so the frame keeps a focus of its own.
 */
export function simulateFocus(): void {
  let focused: HTMLElement | null = null;
  const current = (): HTMLElement | null => (focused?.isConnected ? focused : null);

  function moveFocus(next: HTMLElement | null): void {
    const previous = current();
    if (previous === next) return;
    focused = null;
    previous?.dispatchEvent(new FocusEvent('blur', { relatedTarget: next }));
    previous?.dispatchEvent(new FocusEvent('focusout', { relatedTarget: next, bubbles: true }));
    focused = next;
    next?.dispatchEvent(new FocusEvent('focus', { relatedTarget: previous }));
    next?.dispatchEvent(new FocusEvent('focusin', { relatedTarget: previous, bubbles: true }));
  }

  override(document, 'activeElement', { get: () => current() ?? document.body });
  override(HTMLElement.prototype, 'focus', {
    value(this: HTMLElement) {
      const isFocusable = this.tabIndex >= 0 || this.hasAttribute('tabindex') || this.isContentEditable;
      if (isFocusable && this.isConnected && !this.matches(':disabled')) moveFocus(this);
    },
  });
  override(HTMLElement.prototype, 'blur', {
    value(this: HTMLElement) {
      if (current() === this) moveFocus(null);
    },
  });
}
