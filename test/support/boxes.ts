import type { AxisLayout, AxisLine } from "axiskit";

export type Box = { x1: number; y1: number; x2: number; y2: number };

/** The distance between two boxes along whichever direction parts them more; negative if they overlap. */
export const gapBetween = (a: Box, b: Box) =>
  Math.max(b.x1 - a.x2, a.x1 - b.x2, b.y1 - a.y2, a.y1 - b.y2);

export const anyTouch = (boxes: Box[]) =>
  boxes.some((box, i) => boxes.slice(0, i).some((other) => gapBetween(box, other) < 0));

export const inPlotOf = ({ x, y }: AxisLayout, { x1, y1, x2, y2 }: Box): Box => ({
  x1: x1 + x,
  y1: y1 + y,
  x2: x2 + x,
  y2: y2 + y,
});

const boxOf = ({ x, y, x2, y2 }: AxisLine): Box => ({
  x1: Math.min(x, x2),
  y1: Math.min(y, y2),
  x2: Math.max(x, x2),
  y2: Math.max(y, y2),
});

/** The captions and the pieces of line of every axis's markers, in the plot. The `id` is that of the marker. */
export function markedIn(layouts: AxisLayout[]) {
  return {
    captions: layouts.flatMap((layout, i) =>
      (layout.captions ?? []).map(({ key, lines, bounds }) => ({
        id: `${i} ${key}`,
        text: lines.join(" "),
        ...inPlotOf(layout, bounds),
      })),
    ),
    rules: layouts.flatMap((layout, i) =>
      (layout.markers?.lines ?? []).map((line) => ({
        id: `${i} ${line.key}`,
        ...inPlotOf(layout, boxOf(line)),
      })),
    ),
  };
}

/** The captions that a line strikes, that another caption touches, or that are nearer to another line than to their own. */
export function unclearCaptions(layouts: AxisLayout[]) {
  const { captions, rules } = markedIn(layouts);
  return captions.filter((caption) => {
    const nearest = (own: boolean) =>
      Math.min(
        ...rules
          .filter(({ id }) => (id === caption.id) === own)
          .map((rule) => gapBetween(rule, caption)),
      );
    const [own, other] = [nearest(true), nearest(false)];
    const isNearerToOther = own < Infinity && other < own;
    const touches = captions.some((each) => each !== caption && gapBetween(each, caption) < 0);
    return Math.min(own, other) < 1 || isNearerToOther || touches;
  });
}
