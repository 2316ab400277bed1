// What the browser has to be told, for a press to feel right.

/** The click that ends a drag is not meant for the mark under it, nor for a link. */
export function swallowClick({ ownerDocument }: Element): void {
  function swallow(event: Event): void {
    event.stopPropagation();
    event.preventDefault();
  }
  ownerDocument.addEventListener("click", swallow, true);
  setTimeout(() => ownerDocument.removeEventListener("click", swallow, true));
}

/** Sends a mouse's events to an element wherever it goes, even over an iframe. */
export function capture(element: Element, event: PointerEvent): void {
  // A scripted event has no pointer to capture.
  if (event.isTrusted && element.isConnected) element.setPointerCapture(event.pointerId);
}

/** Whether the page's own code has captured the pointer of an event. */
export const isCaptured = (event: PointerEvent): boolean =>
  event.composedPath().some((target) => (target as Element).hasPointerCapture?.(event.pointerId));

/** Focuses a gesture's area, unless the press has focused a link or a button in the chart. */
export function focusArea(area: SVGElement, pressed: Element): void {
  const { activeElement: active } = area.getRootNode() as Document | ShadowRoot;
  const isInChart = active !== area.ownerSVGElement && area.ownerSVGElement?.contains(active);
  if (!(isInChart && active?.contains(pressed))) area.focus({ preventScroll: true });
}

/** Gives a function that sets the cursor of the `<svg>`, and with nothing puts back its own. Marks with a cursor keep theirs. */
export function cursorSetter(svg: SVGSVGElement): (cursor?: string) => void {
  let shown: string | undefined;
  const own = svg.getAttribute("cursor");
  return (cursor) => {
    if (own) return;
    // Another gesture may have set its cursor since.
    if (cursor) svg.setAttribute("cursor", cursor);
    else if (shown === svg.getAttribute("cursor")) svg.removeAttribute("cursor");
    shown = cursor;
  };
}
