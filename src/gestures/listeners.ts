/** Listeners that are removed together. None is passive, so each may prevent the default. */
export interface Listeners {
  on<Happening extends Event>(
    target: EventTarget,
    type: string,
    listener: (event: Happening) => unknown,
    capture?: boolean,
  ): void;
  onRemove(cleanUp: () => void): void;
  removeAll(): void;
}

export function createListeners(): Listeners {
  const cleanUps: (() => void)[] = [];
  return {
    on(target, type, listener, capture = false) {
      target.addEventListener(type, listener as EventListener, { capture, passive: false });
      cleanUps.push(() => target.removeEventListener(type, listener as EventListener, capture));
    },
    onRemove: (cleanUp) => cleanUps.push(cleanUp),
    removeAll: () => cleanUps.splice(0).forEach((cleanUp) => cleanUp()),
  };
}

export function preventIfPossible(event: Event): void {
  if (event.cancelable) event.preventDefault();
}

/** Calls `done` when a key that is down comes up, or when the focus goes and its release with it. */
export function afterKey({ code, target }: KeyboardEvent, done: () => void): void {
  const { on, onRemove, removeAll } = createListeners();
  const page = (target as Element).ownerDocument;
  on(page, "keyup", (event: KeyboardEvent) => event.code === code && removeAll(), true);
  on(page, "focusout", removeAll, true);
  onRemove(done);
}
