import { goesAlong, isMouse, watchPresses, type Drag } from "../presses.js";
import { along, type PlotPoint, type Track } from "../track.js";
import type { Surface } from "../useSurface.js";
import type { Zoomer, ZoomState } from "./zoomer.js";
import { stretchMove, type ZoomMove } from "./zoomMove.js";
import { regionAt } from "./zoomRegion.js";

/** Two taps are a double one within this time and distance. */
const DOUBLE_TAP = { milliseconds: 350, pixels: 30 };

const spreadOf = ([a, b]: PlotPoint[]): number =>
  b ? Math.max(1, Math.hypot(a.x - b.x, a.y - b.y)) : 1;

/** One pointer pans. Two also zoom, about the point between them. */
function moveForDrag(track: Track, { from, to }: Drag): ZoomMove {
  const middleOf = (points: PlotPoint[]): number =>
    (along(track, points[0]) + along(track, points[points.length - 1])) / 2;
  return { from: middleOf(from), to: middleOf(to), factor: spreadOf(from) / spreadOf(to) };
}

/** A brush in the same frame has the drags and the clicks. */
const isOnBrush = ({ target }: Event): boolean =>
  !!(target as Element).closest('[data-part="brush"]');

/** Gives a function that sets the cursor of the `<svg>`, and with nothing puts back its own. Marks with a cursor keep theirs. */
function cursorSetter(svg: SVGSVGElement): (cursor?: string) => void {
  let shown: string | undefined;
  const own = svg.getAttribute("cursor");
  return (cursor) => {
    if (own) return;
    // A second zoom may have set its cursor since.
    if (cursor) svg.setAttribute("cursor", cursor);
    else if (shown === svg.getAttribute("cursor")) svg.removeAttribute("cursor");
    shown = cursor;
  };
}

const stretchCursor = ({ side }: Track): string => (side.horizontal ? "ew-resize" : "ns-resize");

export function watchZoomDrags(surface: Surface, latest: () => ZoomState, zoomer: Zoomer): void {
  const { svg, locate, listeners } = surface;
  const setCursor = cursorSetter(svg);
  let lastTap: PointerEvent | undefined;

  // Not every browser makes a double click of two taps.
  function tap(event: PointerEvent): void {
    if (isMouse(event)) return;
    const isDouble =
      lastTap &&
      event.timeStamp - lastTap.timeStamp < DOUBLE_TAP.milliseconds &&
      Math.hypot(event.clientX - lastTap.clientX, event.clientY - lastTap.clientY) <
        DOUBLE_TAP.pixels;
    lastTap = isDouble ? undefined : event;
    if (isDouble) zoomer.reset();
  }

  watchPresses(surface, (point, event) => {
    const region = regionAt(latest(), point);
    if (!region || isOnBrush(event)) return undefined;
    return {
      pinches: true,
      claims: (dx, dy) => latest().wheel === "always" || goesAlong(latest().track, dx, dy),
      follow() {
        const { track } = latest();
        const apply = zoomer.grab();
        setCursor(region === "axis" ? stretchCursor(track) : "grabbing");
        return (drag) => {
          const move = moveForDrag(track, drag);
          const stretches = region === "axis" && drag.to.length === 1;
          apply(stretches ? stretchMove(track.scale, move.from, move.to) : move);
        };
      },
      tap,
      end: () => setCursor(),
    };
  });

  listeners.on(svg, "dblclick", (event: MouseEvent) => {
    if (regionAt(latest(), locate(event)) && !isOnBrush(event)) zoomer.reset();
  });
  listeners.on(svg, "pointermove", (event: PointerEvent) => {
    if (event.buttons) return;
    setCursor(
      regionAt(latest(), locate(event)) === "axis" ? stretchCursor(latest().track) : undefined,
    );
  });
  listeners.onRemove(setCursor);
}
