import { render } from "@testing-library/react";
import { scaleLinear } from "d3-scale";
import { PolarFrame, type AxisScale, type PolarFrameProps, type PolarPlot } from "axiskit";
import { shownTexts } from "../../support/axes.js";

export interface Chart extends Partial<PolarFrameProps> {
  r?: AxisScale;
  angleAxis?: object;
  radiusAxis?: object;
}

export const linear = (from: number, to: number) => scaleLinear().domain([from, to]);

/** Renders a frame with both axes, and keeps what its child function was last given. */
export function drawPolar(a: AxisScale, chart: Chart = {}) {
  const { r = linear(0, 100), angleAxis, radiusAxis, ...frame } = chart;
  const plots: PolarPlot[] = [];
  const view = render(
    <PolarFrame
      width={400}
      height={400}
      scales={{ a, r }}
      axes={[
        { scale: "a", orient: "angle", grid: true, ...angleAxis },
        { scale: "r", orient: "radius", grid: true, ...radiusAxis },
      ]}
      {...frame}
    >
      {(plot) => plots.push(plot) && <g data-marks />}
    </PolarFrame>,
  );
  const { container } = view;
  const roots = (orient: string) => [...container.querySelectorAll(`[data-axis=${orient}]`)];
  return {
    ...view,
    roots,
    plot: () => plots.at(-1)! as PolarPlot<Record<string, any>>, // eslint-disable-line @typescript-eslint/no-explicit-any
    texts: (orient: string, part?: string) =>
      roots(orient).flatMap((root) => shownTexts(root, part)),
    /** The lines of a part, each as its path data. */
    lines: (orient: string, part: string) =>
      [...container.querySelectorAll(`[data-axis=${orient}] [data-part=${part}] path`)].flatMap(
        (path) => path.getAttribute("d")!.split(/(?=M)/),
      ),
    centre: () =>
      container
        .querySelector("svg > g")!
        .getAttribute("transform")!
        .match(/[-\d.]+/g)!
        .map(Number),
  };
}
