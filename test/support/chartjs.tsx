import { render } from "@testing-library/react";
import * as axiskit from "axiskit";
import { AxisFrame, type ClassScale, type Plot, type Scale, type ScaleOptions } from "axiskit";
import * as chartjs from "chart.js";

/** What both libraries export under the same names. */
export type Library = Pick<
  typeof axiskit,
  "Scale" | "LinearScale" | "LogarithmicScale" | "CategoryScale" | "register" | "registry"
>;
export type Config = ScaleOptions & { type: string };

export interface Setup {
  config: Config;
  data?: object;
  axis?: "x" | "y";
  width?: number;
  height?: number;
}

/** jsdom has no canvas. Chart.js needs only text widths from one. */
function fakeCanvas(width: number, height: number): HTMLCanvasElement {
  const canvas = { width, height, style: {}, getContext: () => context };
  const known: Record<string | symbol, unknown> = {
    canvas,
    measureText: (text: string) => ({ width: 6 * `${text}`.length }),
  };
  const context = new Proxy(known, {
    get: (target, name) =>
      name in target ? target[name] : name === "length" ? undefined : () => {},
  });
  return canvas as unknown as HTMLCanvasElement;
}

chartjs.Chart.register(...chartjs.registerables);

/** The instance that Chart.js makes for a config. */
export function onChartJs({
  config,
  data = {},
  axis = "y",
  width = 600,
  height = 400,
}: Setup): Scale {
  const { indexAxis } = (data as { datasets?: { indexAxis?: "y" }[] }).datasets?.[0] ?? {};
  const chart = new chartjs.Chart(fakeCanvas(width, height), {
    type: "line",
    data: structuredClone({ datasets: [], ...data }),
    platform: chartjs.BasicPlatform,
    options: {
      responsive: false,
      animation: false,
      locale: "en-US",
      indexAxis,
      plugins: { legend: false },
      scales: { [axis]: config },
    },
  } as unknown as chartjs.ChartConfiguration);
  return chart.scales[axis] as unknown as Scale;
}

export interface Framed {
  plot: Plot;
  scale: ClassScale;
  instance: Scale;
  container: HTMLElement;
  labels: string[];
}

export const labelsIn = (root: Element): string[] =>
  [...root.querySelectorAll('[data-part="labels"] text')].map((text) =>
    text.querySelector("tspan")
      ? [...text.querySelectorAll("tspan")].map((line) => line.textContent).join("|")
      : text.textContent,
  );

/** Renders a frame with one axis on a config. `axisProps` and `frameProps` go to those. */
export function inFrame(
  { config, data, axis = "y", width = 600, height = 400 }: Setup,
  axisProps = {},
  frameProps = {},
): Framed {
  axiskit.register();
  let plot!: Plot;
  const { container } = render(
    <AxisFrame
      width={width}
      height={height}
      data={data}
      scales={{ [axis]: config }}
      axes={[{ scale: axis, orient: axis === "x" ? "bottom" : "left", ...axisProps }]}
      {...frameProps}
    >
      {(given) => void (plot = given)}
    </AxisFrame>,
  );
  const scale = plot.scales[axis] as ClassScale;
  return { plot, scale, instance: scale.instance, container, labels: labelsIn(container) };
}

/** Chart.js keeps the first class and the first defaults that it is given for a key. */
export function replaceOnChartJs(type: typeof chartjs.LinearScale): void {
  chartjs.Chart.unregister(type);
  chartjs.Chart.register(type);
}

/** Runs `define` on each library, which may register classes, and gives Chart.js's instance and then ours. */
export function onBoth(
  setup: Setup,
  define?: (library: Library) => void,
): [theirs: Scale, ours: Scale] {
  define?.({ ...chartjs, register: replaceOnChartJs } as unknown as Library);
  const theirs = onChartJs(setup);
  define?.(axiskit);
  return [theirs, inFrame(setup).instance];
}

/** A pixel as a share of the scale's length, since the two libraries give scales different boxes. */
export const shareOf = (scale: Scale, pixel: number): number =>
  +(
    scale.isHorizontal() ? (pixel - scale.left) / scale.width : (pixel - scale.top) / scale.height
  ).toFixed(6) + 0;

/** What should not depend on the library. */
export const summary = (scale: Scale): object => ({
  min: scale.min,
  max: scale.max,
  horizontal: scale.isHorizontal(),
  ticks: scale
    .getTicks()
    .map(({ value, label, major }, i) => [
      value + 0,
      label,
      !!major,
      shareOf(scale, scale.getPixelForTick(i)),
    ]),
});

export const series = (...lists: unknown[][]): object => ({
  labels: lists[0].map((_, i) => `c${i}`),
  datasets: lists.map((data) => ({ data })),
});
