import { scaleLinear } from "d3-scale";
import { marksOf, partsWith, type AxisLayout } from "../../axis/layout.js";
import { PARTS } from "../../axis/layout.js";
import { isText, type AxisMark, type MarkStyle } from "../../axis/marks/mark.js";
import type { ScaleInfo } from "../../base/scales/read.js";
import { isHorizontal } from "../../base/sides.js";

// Works out the layouts between two others. A tween is a function from the progress, between 0 and
// 1, to the state at that moment.

export type Tween<T> = (progress: number) => T;

/**
 * A d3 scale interpolates whatever its range holds, even objects of numbers and colours. It gives
 * the same object at every call, so the result has to be copied.
 */
const blend = <T extends object>(from: T, to: T): Tween<T> => scaleLinear<T>([from, to]);

const FADED_OPACITY = 0.05;

const MOVING = ["x", "y", "x2", "y2", "dx", "dy", "angle"];

const movable = (mark: AxisMark): Record<string, unknown> =>
  Object.fromEntries(Object.entries(mark).filter(([name]) => MOVING.includes(name)));

/**
 * d3 would blend the digits in "Source Sans 3" or "var(--blue-5)". Such styles are left out of the
 * start, and so change at once.
 */
const blendable = (from: MarkStyle, to: MarkStyle): MarkStyle =>
  Object.fromEntries(
    Object.entries(from).filter(
      ([name, value]) => name !== "fontFamily" && !`${value}${to[name]}`.includes("var("),
    ),
  );

function tweenMark(from: AxisMark, to: AxisMark): Tween<AxisMark> {
  const place = blend(movable(from), movable(to));
  const style = blend(
    { opacity: 1, ...blendable(from.style, to.style) },
    { opacity: 1, ...to.style },
  );
  const hover = to.hover && tweenMark(from.hover ?? from, to.hover);
  return (progress) =>
    ({
      ...to,
      ...place(progress),
      style: { ...style(progress) },
      hover: hover?.(progress),
    }) as AxisMark;
}

/**
 * A mark as it is before it enters or after it exits: invisible, unless `encode` gives that state,
 * and where `scale` puts its value.
 */
function absent(
  mark: AxisMark,
  state: "enter" | "exit",
  scale: ScaleInfo | undefined,
  horizontal: boolean,
): AxisMark {
  const moved = {
    ...(mark[state] ?? { ...mark, style: { ...mark.style, opacity: 0 } }),
    hover: undefined,
    leaving: state === "exit",
  };
  const [along, alongEnd] = horizontal ? (["x", "x2"] as const) : (["y", "y2"] as const);
  const shift =
    (scale && scale.position(mark.datum.value) + scale.bandwidth / 2 - mark[along]) || 0;
  moved[along] += shift;
  if (!isText(moved)) moved[alongEnd] += shift;
  return moved;
}

/**
 * The tween from one layout to another. A mark that is in both slides. One that is in only one
 * fades in or out, while it moves as the scale does.
 */
export function tweenLayout(
  from: AxisLayout,
  to: AxisLayout,
  fromScale: ScaleInfo,
  toScale: ScaleInfo,
): Tween<AxisLayout> {
  const horizontal = isHorizontal(to.orient);
  const origin = blend({ x: from.x, y: from.y }, { x: to.x, y: to.y });
  const parts = partsWith("enters").map((part) => {
    const onScale = PARTS[part].enters === "slides";
    const leaving = new Map<string, AxisMark>(marksOf(from, part).map((mark) => [mark.key, mark]));
    const tweens = marksOf(to, part).map((mark) => {
      const start =
        leaving.get(mark.key) ?? absent(mark, "enter", onScale ? fromScale : undefined, horizontal);
      leaving.delete(mark.key);
      return tweenMark(start, mark);
    });
    for (const mark of leaving.values()) {
      // Marks that have all but faded are dropped, or a stream of changes would pile them up.
      if (!(Number(mark.style.opacity) < FADED_OPACITY))
        tweens.push(
          tweenMark(mark, absent(mark, "exit", onScale ? toScale : undefined, horizontal)),
        );
    }
    return { part, tweens };
  });
  return (progress) => ({
    ...to,
    ...origin(progress),
    ...Object.fromEntries(
      parts.map(({ part, tweens }) => [part, tweens.map((tween) => tween(progress))]),
    ),
  });
}
