import { alongChannel } from "../../../axis/steps/side.js";
import { afterKey, isShortcut, stepsFor } from "../keys.js";
import { along, withinRange, type Track } from "../track.js";
import type { Surface } from "../useSurface.js";
import { growthOf } from "../values.js";
import type { ZoomMove } from "./moves.js";
import { selectByKey, type Selector } from "./select.js";
import { isOwnSlider } from "./useSpeech.js";
import type { Zoomer, ZoomState } from "./zoomer.js";

/** A key zooms by this factor, and pans by this share of the axis. */
const KEY = { factor: 1.25, share: 0.1 };

/** The keys that zoom in (-1) and out (1), with and without Shift. */
const ZOOMS: Record<string, number | undefined> = { "+": -1, "=": -1, "-": 1, _: 1, "−": 1 };
/** The arrows along each direction, and which way in pixels they move the view. */
const PANS: Record<"x" | "y", Record<string, number | undefined>> = {
  x: { ArrowLeft: -1, ArrowRight: 1 },
  y: { ArrowUp: -1, ArrowDown: 1 },
};

/** Moves the view by so many steps toward greater pixels. A step is at least one category. */
function panMove({ scale }: Track, steps: number): ZoomMove {
  const middle = (scale.low + scale.high) / 2;
  const count = scale.domain.length;
  const wanted = KEY.share * Math.abs(steps);
  const share = scale.discrete ? Math.ceil(wanted * count) / count : wanted;
  return { from: middle, to: middle - Math.sign(steps) * share * scale.length, factor: 1 };
}

/** What a key does to a zoom. On a discrete scale, it goes at least one category. */
function moveForKey(track: Track, key: string, about?: number): ZoomMove | undefined {
  const { scale, side } = track;
  const pan = PANS[alongChannel(side)][key];
  if (pan) return panMove(track, pan);
  const middle = (scale.low + scale.high) / 2;
  const count = scale.discrete ? scale.domain.length : Infinity;
  const zoom = ZOOMS[key];
  if (!zoom) return undefined;
  const factor =
    zoom > 0
      ? Math.max(KEY.factor, 1 + 1 / count)
      : Math.min(1 / KEY.factor, 1 - 1 / Math.max(2, count));
  return { from: about ?? middle, to: about ?? middle, factor };
}

/**
 * Listens on the `<svg>`, so that keys reach every zoom of a frame and x and y zoom together. `+`,
 * `-` and `0` also work while a pointer has the focus, but the arrows then move the pointer.
 */
export function watchZoomKeys(
  surface: Surface,
  latest: () => ZoomState,
  zoomer: Zoomer,
  selector: Selector,
): void {
  const { svg, locate, listeners } = surface;

  /**
   * The pixel of a focused pointer's line, to zoom about. A line that lies along this axis gives
   * the middle.
   */
  function pixelOfLine(target: Element): number | undefined {
    const box = target.querySelector("path")?.getBoundingClientRect();
    if (!box?.width && !box?.height) return undefined;
    const middle = locate({ clientX: box.x + box.width / 2, clientY: box.y + box.height / 2 });
    return withinRange(latest().track, along(latest().track, middle));
  }

  /** Says whether the key was one of the zoom's. */
  function zoomByKey(event: KeyboardEvent, about?: number): boolean {
    const move = moveForKey(latest().track, event.key, about);
    if (move) {
      zoomer.grab()(move);
      afterKey(event, zoomer.finish);
    } else if (event.key === "0") zoomer.reset();
    return !!move || event.key === "0";
  }

  /** The other keys of a slider. The arrows across the axis are left to a zoom that runs that way. */
  function slideByKey(event: KeyboardEvent): boolean {
    const { track } = latest();
    const steps = stepsFor(track, event);
    const isTaken = event.key.startsWith("Arrow") && selector.crossing().length > 0;
    if (!steps || isTaken || selector.ends() || !isOwnSlider(surface, event.target)) return false;
    if (Number.isFinite(steps)) {
      zoomer.grab()(panMove(track, steps * growthOf(track.scale)));
      afterKey(event, zoomer.finish);
    } else zoomer.panToLimit(steps > 0 ? 1 : 0);
    return true;
  }

  function handles(event: KeyboardEvent): boolean {
    const target = event.target as Element;
    if (target.closest('[data-part="zoom"]'))
      return selectByKey(latest(), selector, event) || zoomByKey(event) || slideByKey(event);
    const isForZoom = target.matches('[data-part="pointer"]') && !event.key.startsWith("Arrow");
    return isForZoom && zoomByKey(event, pixelOfLine(target));
  }

  listeners.on(svg, "keydown", (event: KeyboardEvent) => {
    if (!isShortcut(event) && handles(event)) event.preventDefault();
  });
  // This listens on the page, because in Chrome a focus listener makes an `<svg>` a tab stop.
  listeners.on(svg.ownerDocument, "focusout", () => selector.mark(undefined));
}
