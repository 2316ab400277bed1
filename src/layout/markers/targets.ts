import { NO_DATUM, type AxisLine, type Bounds } from "../../marks/mark.js";
import type { MarkerLayout } from "./layoutMarkers.js";
import { isBand, THROUGH, type Located } from "./locate.js";

/** Where a marker answers. As a mark, it stands at its place in the keyboard's order. */
export interface Target extends AxisLine {
  /** What screen readers call it. */
  name: string;
  boxes: Bounds[];
  /** What is tinted while it is pointed at. */
  lit: Bounds;
}

/** A line answers within this many pixels on either side, which makes a target that a finger can hit. */
const REACH = 12;
const GLOW = 3;

/**
 * The targets of an axis's markers. Bands come first, so that a line within one is above it. A
 * band that is `aboveMarks` answers at its edges only, and leaves the marks their own events.
 */
export function targetsOf(
  { located, area, labels, badges }: MarkerLayout,
  horizontal: boolean,
  aboveMarks: boolean,
): Target[] {
  const strip = (from: number, to: number): Bounds =>
    horizontal ? { ...area, x1: from, x2: to } : { ...area, y1: from, y2: to };
  const lines = located.filter((marker) => !isBand(marker));

  /** Of two lines that are close, the nearer answers. */
  const aroundLine = ({ from: at }: Located, i: number): Bounds[] => [
    strip(
      Math.max(at - REACH, (at + (lines[i - 1]?.from ?? -Infinity)) / 2),
      Math.min(at + REACH, (at + (lines[i + 1]?.from ?? Infinity)) / 2),
    ),
  ];

  function overBand({ from, to }: Located): Bounds[] {
    const lack = Math.max(0, REACH - (to - from) / 2);
    return aboveMarks && !lack
      ? [strip(from, from + REACH), strip(to - REACH, to)]
      : [strip(from - lack, to + lack)];
  }

  const shapes = [
    ...located.filter(isBand).map((band) => [band, overBand(band)] as const),
    ...lines.map((line, i) => [line, aroundLine(line, i)] as const),
  ];
  return shapes.map(([marker, boxes], order) => {
    const { key, from, to, values, summary } = marker;
    const texts = [
      labels.find((caption) => caption.key === key)?.bounds,
      badges.find(({ text }) => text.key === key)?.box,
    ];
    const glow = isBand(marker) ? 0 : GLOW;
    return {
      key,
      datum: { ...NO_DATUM, value: values[0], index: order },
      x: order,
      y: order,
      x2: order,
      y2: order,
      style: {},
      name: [summary.label, summary.values.join(THROUGH)].filter(Boolean).join(": "),
      boxes: [...boxes, ...texts.filter((box) => box !== undefined)],
      lit: strip(from - glow, to + glow),
    };
  });
}
