import {
  focusArea,
  goesAlong,
  isMouse,
  watchPresses,
  type Claim,
  type Drag,
  type PressHandler,
  type Swipe,
} from "../press.js";
import { along, resizeCursor, type PlotPoint, type Track } from "../track.js";
import type { Surface } from "../useSurface.js";
import { sameValues } from "../values.js";
import { stretchMove, type ZoomMove } from "./moves.js";
import { selectClaim, selectFrom, type Selector } from "./select.js";
import { regionAt, type Zoomer, type ZoomState } from "./zoomer.js";

// What a press does to a zoom. A drag on the plot pans or selects, one on the axis stretches it,
// two fingers pinch, and a double click or tap resets.

/** What one pointer does when it drags. */
type Action = "pan" | "select" | "stretch";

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

/** A brush in the same frame keeps the drags and clicks that land on it. */
const isOnBrush = ({ target }: Event): boolean =>
  !!(target as Element).closest('[data-part="brush"]');

/** What a drag from a point would do, if anything. */
function actionAt(state: ZoomState, point: PlotPoint, event: MouseEvent): Action | undefined {
  const region = regionAt(state, point);
  if (!region || isOnBrush(event)) return undefined;
  if (region === "axis") return "stretch";
  return event.shiftKey ? "pan" : state.drag;
}

const cursorOf = (track: Track, action: Action): string =>
  ({ pan: "grabbing", select: "crosshair", stretch: resizeCursor(track) })[action];

/** A swipe pans only if there is somewhere to pan to. Otherwise it scrolls the page. */
function panClaim({ track, domain, whole }: ZoomState, zoomer: Zoomer, swipe: Swipe): Claim {
  const pixels = along(track, swipe.by);
  // With no limits there is always more to see, so an upright swipe pans only a zoomed chart. A
  // sideways one is kept even at a limit, where the browser would take it to mean "go back".
  const pans = swipe.isUpright
    ? zoomer.canPan(pixels) && !sameValues(domain, whole)
    : zoomer.canPan(pixels) || zoomer.canPan(-pixels);
  return pans && goesAlong(track, swipe) ? "wants" : "joins";
}

/**
 * Not every browser turns two taps into a double click. This gives a function to call on each tap.
 */
function watchDoubleTaps(onDoubleTap: () => void): (event: PointerEvent) => void {
  let last: PointerEvent | undefined;
  return (event) => {
    if (isMouse(event)) return;
    const isDouble =
      last &&
      event.timeStamp - last.timeStamp < DOUBLE_TAP.milliseconds &&
      Math.hypot(event.clientX - last.clientX, event.clientY - last.clientY) < DOUBLE_TAP.pixels;
    last = isDouble ? undefined : event;
    if (isDouble) onDoubleTap();
  };
}

export function watchZoomDrags(
  surface: Surface,
  latest: () => ZoomState,
  zoomer: Zoomer,
  selector: Selector,
): void {
  const { svg, locate, setCursor, listeners } = surface;
  const tap = watchDoubleTaps(zoomer.reset);

  function claimOf(action: Action, swipe: Swipe): Claim {
    const { track, wheel } = latest();
    if (wheel === "always") return "wants";
    if (action === "pan") return panClaim(latest(), zoomer, swipe);
    if (action === "select") return selectClaim(track, selector, swipe);
    return goesAlong(track, swipe) ? "wants" : "joins";
  }

  function handlerFor(action: Action, start: PlotPoint): PressHandler {
    let selectTo = action === "select" ? selectFrom(start, latest, selector) : undefined;

    function follow(): (drag: Drag) => void {
      const { track } = latest();
      const apply = zoomer.grab();
      return (drag) => {
        const isPinch = drag.to.length > 1;
        // Once a second finger has come, the press never selects again: the finger that stays pans.
        if (isPinch) selectTo = undefined;
        if (selectTo) return selectTo(drag.to[0]);
        selector.mark(undefined);
        const move = moveForDrag(track, drag);
        apply(
          action === "stretch" && !isPinch ? stretchMove(track.scale, move.from, move.to) : move,
        );
      };
    }

    function end(cancelled: boolean): void {
      if (cancelled) selector.mark(undefined);
      selector.accept();
      zoomer.finish();
    }

    // Drop any range that the keys have marked, or the end of this press would zoom to it.
    selector.mark(undefined);
    return {
      pinches: true,
      focus: focusArea,
      selects: action === "select",
      cursor: cursorOf(latest().track, action),
      claim: (swipe) => claimOf(action, swipe),
      follow,
      tap,
      end,
    };
  }

  watchPresses(surface, (point, event) => {
    const action = actionAt(latest(), point, event);
    return action && handlerFor(action, point);
  });
  listeners.on(svg, "dblclick", (event: MouseEvent) => {
    if (actionAt(latest(), locate(event), event)) zoomer.reset();
  });
  listeners.on(svg, "pointermove", (event: PointerEvent) => {
    if (event.buttons) return;
    const action = actionAt(latest(), locate(event), event);
    // The hand of a pan shows only once the drag has begun, since the plot is also for pointing at.
    setCursor(action && action !== "pan" ? cursorOf(latest().track, action) : undefined);
  });
  listeners.onRemove(setCursor);
}
