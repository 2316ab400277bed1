import { render } from "@testing-library/react";
import { scaleUtc } from "d3-scale";
import type { ReactNode } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import {
  AxisFrame,
  layoutAxis,
  useAxisFrame,
  type AxisFrameOptions,
  type AxisProps,
  type AxisFrameProps,
  type AxisLayout,
  type AxisLayoutProps,
  type AxisScale,
  type Plot,
} from "axiskit";

export const Svg = ({ children }: { children?: ReactNode }) => (
  <svg width={900} height={600}>
    <g transform="translate(150,100)">{children}</g>
  </svg>
);

export const draw = (children: ReactNode) => render(children, { wrapper: Svg });

export const utc = (from: string, to: string, length = 600) =>
  scaleUtc([new Date(from), new Date(to)], [0, length]);

/** The layout of a bottom axis, unless the props say otherwise. */
export const plain = <Scale extends AxisScale>(
  scale: Scale,
  props: Partial<AxisLayoutProps<Scale>> = {},
) => layoutAxis<Scale>({ scale, orient: "bottom", width: 400, height: 300, ...props });

export const fitted: typeof plain = (scale, props) => plain(scale, { fit: true, ...props });

/** Label texts, with "|" between lines. */
export const texts = ({ labels }: Pick<AxisLayout, "labels">) =>
  labels.map(({ lines }) => lines.join("|"));

export const values = (marks: { datum: { value: unknown } }[]) =>
  marks.map(({ datum }) => datum.value);

export const instants = ({ ticks }: Pick<AxisLayout, "ticks">) =>
  values(ticks).map((date) => (date as Date).toISOString());

export const steps = (numbers: number[]) =>
  numbers.slice(1).map((number, i) => +(number - numbers[i]).toFixed(6));

export const partTexts = (root: Element, part = "labels") => [
  ...root.querySelectorAll(`[data-part=${part}] text`),
];

/** What is painted, without the tooltip and the spaces between lines. */
export const shownText = (text: Element) =>
  [...text.childNodes]
    .filter((node) => !["title", "metadata"].includes(node.nodeName))
    .map((node) => node.textContent)
    .join("|");

export const shownTexts = (root: Element, part?: string) => partTexts(root, part).map(shownText);

/** Renders a frame, and keeps what its child function was last given. */
export function drawFrame(props: AxisFrameProps) {
  const plots: Plot[] = [];
  const frame = (next: AxisFrameProps) => (
    <AxisFrame {...next}>{(plot) => void plots.push(plot)}</AxisFrame>
  );
  const view = render(frame(props));
  return {
    ...view,
    plot: () => plots.at(-1)!,
    update: (next: Partial<AxisFrameProps>) => view.rerender(frame({ ...props, ...next })),
  };
}

/** The plot of a frame and the layout of each axis, with no DOM. */
export function layoutFrame(options: AxisFrameOptions) {
  const results: (Plot & { axes: AxisProps[] })[] = [];
  function Probe() {
    results.push(useAxisFrame(options));
    return null;
  }
  renderToStaticMarkup(<Probe />);
  const [{ axes, ...plot }] = results;
  return { ...plot, layouts: axes.map((props) => layoutAxis(props)) };
}
