import {
  goesAlong,
  isMouse,
  LEAST_SELECTION,
  type Claim,
  type Drag,
  type PressHandler,
  type Swipe,
} from "../press/handler.js";
import { watchPresses } from "../press/press.js";
import {
  along,
  pixelOf,
  resizeCursor,
  sameValues,
  valueOn,
  withinRange,
  type PlotPoint,
  type Track,
} from "../track.js";
import type { Surface } from "../useSurface.js";
import { drawWindow } from "../window.js";
import { stretchMove, type ZoomMove } from "./space.js";
import { regionAt } from "./wheel.js";
import { canZoom, type Selector, type Zoomer, type ZoomState } from "./zoomer.js";

/** A swipe that leans less than this from the upright is meant for the page, where a box can be drawn otherwise. */
const LEAST_LEAN = 0.5;

export function selectClaim(track: Track, selector: Selector, swipe: Swipe): Claim {
  const sizes = [swipe.by.x, swipe.by.y].map(Math.abs);
  const isStraight = Math.min(...sizes) < LEAST_LEAN * Math.max(...sizes);
  const scrolls = swipe.isUpright && isStraight && selector.makesBox();
  return goesAlong(track, swipe) && !scrolls ? "wants" : "joins";
}

/** Gives a function that marks the range from `start` to a point. */
export function selectFrom(
  start: PlotPoint,
  latest: () => ZoomState,
  selector: Selector,
): (point: PlotPoint) => void {
  const first = latest().track;
  const pressed = along(first, start);
  // The range starts at what was pressed, wherever live data move that.
  const anchor = valueOn(first.scale, pressed);
  return (point) => {
    const { track } = latest();
    const from = pixelOf(track.scale, anchor);
    const to = withinRange(track, along(track, point));
    const isRange = Math.abs(to - pressed) >= LEAST_SELECTION && !isNaN(from) && canZoom(latest());
    selector.mark(isRange ? drawWindow(track.scale, from, to) : undefined);
  };
}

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

/** A brush in the same frame has the drags and the clicks. */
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

/** The page scrolls where there is nothing to pan. */
function panClaim({ track, domain, whole }: ZoomState, zoomer: Zoomer, swipe: Swipe): Claim {
  const pixels = along(track, swipe.by);
  const pans = swipe.isUpright
    ? // With no limits there is always more, so the first view counts as all.
      zoomer.canPan(pixels) && !sameValues(domain, whole)
    : // A pan that runs into a limit must not turn into the browser's swipe for going back.
      zoomer.canPan(pixels) || zoomer.canPan(-pixels);
  return pans && goesAlong(track, swipe) ? "wants" : "joins";
}

/** Not every browser makes a double click of two taps. Gives a function that is told each tap. */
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
        // What is left of a pinch pans.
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

    // A range that the keys have marked is not for this press to accept.
    selector.mark(undefined);
    return {
      pinches: true,
      focuses: true,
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
    // A pan shows its hand only once it has begun, as the plot is also for pointing.
    setCursor(action && action !== "pan" ? cursorOf(latest().track, action) : undefined);
  });
  listeners.onRemove(setCursor);
}
