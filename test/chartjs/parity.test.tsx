import * as axiskit from "axiskit";
import type { ChartArea, Scale, ScaleTick } from "axiskit";
import * as chartjs from "chart.js";
import { describe, expect, it, vi } from "vitest";
import {
  inFrame,
  onBoth,
  onChartJs,
  series,
  shareOf,
  summary,
  type Library,
  type Setup,
} from "../support/chartjs.js";

/** A square-root scale that implements the whole interface. */
const defineRoot = ({ Scale }: Library) =>
  class Root extends Scale {
    static override id = "root";
    static override defaults = { parts: 4, ticks: { callback: (value: number) => `${value} m²` } };
    override determineDataLimits() {
      Object.assign(this, this.getMinMax(false));
    }
    override buildTicks() {
      const parts = this.options.parts as number;
      return Array.from({ length: parts + 1 }, (_, i) => ({
        value: this.max * (i / parts) ** 2,
        major: i % 2 === 0,
      }));
    }
    override getLabelForValue(value: number) {
      return `${value} square metres`;
    }
    override getPixelForValue(value: number) {
      return this.getPixelForDecimal(Math.sqrt(value / this.max));
    }
    override getValueForPixel(pixel: number) {
      return this.max * this.getDecimalForPixel(pixel) ** 2;
    }
  };

const area = { config: { type: "root" }, data: series([0, 9, 64]) };
const registerRoot = (library: Library) => library.register(defineRoot(library));

function expectSame(setup: Setup, define?: (library: Library) => void): [Scale, Scale] {
  const [theirs, ours] = onBoth(setup, define);
  expect(summary(ours)).toEqual(summary(theirs));
  return [theirs, ours];
}

describe("a class body, on Chart.js and here", () => {
  it.each([{}, { reverse: true }, { parts: 2 }, { max: 100 }, { ticks: { maxTicksLimit: 3 } }])(
    "agrees with options %j",
    (options) => {
      const data = { datasets: [{ data: [0, 9, 64].map((value) => ({ x: value, y: value })) }] };
      for (const axis of ["x", "y"] as const) {
        const probes = expectSame(
          { config: { type: "root", ...options }, data, axis },
          registerRoot,
        ).map((scale) => [
          [
            scale.id,
            scale.axis,
            scale.type,
            scale.getLabelForValue(9),
            scale.chart.data.datasets.length,
            scale.getUserBounds(),
          ],
          [shareOf(scale, scale.getPixelForValue(9)), shareOf(scale, scale.getBasePixel())],
          scale.getValueForPixel(scale.getPixelForValue(9))?.toFixed(6),
        ]);
        expect(probes[1]).toEqual(probes[0]);
      }
    },
  );

  it("is called in the same order, and so are the hooks among its options", () => {
    const steps = [
      "Update",
      "SetDimensions",
      "DataLimits",
      "BuildTicks",
      "TickToLabelConversion",
      "CalculateLabelRotation",
      "Fit",
    ];
    const hooks = steps.flatMap((step) => [`before${step}`, `after${step}`]);
    const methods = [
      "init",
      "setDimensions",
      "determineDataLimits",
      "buildTicks",
      "generateTickLabels",
      "configure",
    ];
    const logs = new Map<object, string[]>();
    const log = (scale: object, call: string) =>
      void logs.set(scale, [...(logs.get(scale) ?? []), call]);
    const config = {
      type: "root",
      ...Object.fromEntries(
        hooks.map((hook) => [hook, (scale: Scale) => log(scale, `option ${hook}`)]),
      ),
    };
    const [theirs, ours] = onBoth({ ...area, config }, (library) => {
      const Root = defineRoot(library);
      const prototype = Root.prototype as unknown as Record<
        string,
        (...args: unknown[]) => unknown
      >;
      for (const name of [
        ...methods,
        ...hooks,
        "calculateLabelRotation",
        "afterAutoSkip",
        "fit",
        "draw",
      ]) {
        const inner = prototype[name];
        prototype[name] = function (...args) {
          log(this, name);
          return inner.apply(this, args);
        };
      }
      library.register(Root);
    }).map((scale) => logs.get(scale) as string[]);
    // Chart.js may update one instance several times, where we make a new one.
    const firstUpdate = (calls: string[]) =>
      calls.slice(0, calls.indexOf("option afterUpdate") + 1);
    expect(firstUpdate(ours)).toEqual(firstUpdate(theirs));
    expect(firstUpdate(ours)).toHaveLength(37);
    expect(ours.slice(-2)).toEqual(theirs.slice(-2));
  });

  it("passes the callback the value, the index, the ticks and the scale, and drops a tick without a label", () => {
    function callback(this: Scale, value: number, index: number, ticks: ScaleTick[]) {
      return index === 1 ? null : [`${this.id} ${value}`, `${index} of ${ticks.length}`];
    }
    const [, ours] = expectSame(
      { ...area, config: { type: "root", ticks: { callback } } },
      registerRoot,
    );
    expect(ours.getTicks()).toHaveLength(4);
  });

  it("lets hooks change the limits, the ticks and the labels", () => {
    const config = {
      type: "root",
      afterDataLimits: (scale: Scale) => (scale.max = 144),
      afterBuildTicks: (scale: Scale) => (scale.ticks = scale.ticks.slice(1)),
      afterTickToLabelConversion: (scale: Scale) => (scale.ticks[0].label = "first"),
    };
    expectSame({ ...area, config }, registerRoot);
    expect(inFrame({ ...area, config }).labels).toEqual(["first", "36 m²", "81 m²", "144 m²"]);
  });

  it("can build on the base labels, place ticks itself and inherit defaults", () => {
    expectSame({ ...area, config: { type: "even" } }, (library) => {
      class Even extends defineRoot(library) {
        static override id = "even";
        override generateTickLabels(ticks: ScaleTick[]) {
          super.generateTickLabels(ticks);
          for (const tick of ticks) tick.label = `≈${tick.label}`;
        }
        override getPixelForTick(index: number) {
          return this.getPixelForDecimal(index / 8);
        }
      }
      library.register(Even);
    });
    const { container, plot, labels } = inFrame({ ...area, config: { type: "even" } });
    expect(labels.at(-1)).toBe("≈64 m²");
    expect(Number([...container.querySelectorAll("text")].at(-1)?.getAttribute("y"))).toBeCloseTo(
      plot.height / 2,
      -1,
    );
  });

  it.each(["x", "y"] as const)("sees a true box while it is fitted, on %s", (axis) => {
    const fitted = new Map<object, Scale>();
    const data = { datasets: [{ data: [0, 64].map((value) => ({ x: value, y: value })) }] };
    const areas: ChartArea[] = [];
    const both = onBoth({ config: { type: "boxed" }, data, axis }, (library) => {
      class Boxed extends defineRoot(library) {
        static override id = "boxed";
        override fit() {
          super.fit();
          fitted.set(this, { ...this });
        }
        override draw(chartArea: ChartArea) {
          areas.push(chartArea);
          expect(chartArea).toEqual(this.chart.chartArea);
          return super.draw(chartArea);
        }
      }
      library.register(Boxed);
    });
    for (const scale of both) {
      const {
        width,
        height,
        maxWidth,
        maxHeight,
        paddingRight,
        paddingTop,
        paddingLeft,
        paddingBottom,
      } = fitted.get(scale) as Scale;
      expect(axis === "x" ? height : width).toBeGreaterThan(10);
      expect(axis === "x" ? height : width).toBeLessThanOrEqual(
        axis === "x" ? maxHeight : maxWidth,
      );
      expect(
        axis === "x" ? [paddingLeft, paddingRight] : [paddingTop, paddingBottom],
      ).not.toContain(0);
      expect([scale.right - scale.left, scale.bottom - scale.top]).toEqual([
        expect.closeTo(scale.width),
        expect.closeTo(scale.height),
      ]);
      const { left, bottom } = scale.chart.chartArea;
      expect(axis === "x" ? scale.top : scale.right).toBeCloseTo(axis === "x" ? bottom : left);
    }
    expect(areas.length).toBeGreaterThanOrEqual(2);
  });

  it("rotates only crowded labels, and only on a horizontal scale", () => {
    const labels = Array.from({ length: 16 }, (_, i) => `Department${i}`);
    const rotations = (setup: Partial<Setup>, ticks = {}) =>
      onBoth({ config: { type: "category", ticks }, data: { labels }, axis: "x", ...setup }).map(
        (scale) => scale.labelRotation,
      );
    for (const rotation of rotations({}))
      expect(rotation).toSatisfy((degrees: number) => degrees > 0 && degrees <= 50);
    expect(rotations({ width: 2000 })).toEqual([0, 0]);
    expect(rotations({ axis: "y" })).toEqual([0, 0]);
    expect(rotations({}, { maxRotation: 0 })).toEqual([0, 0]);
    expect(rotations({ width: 2000 }, { minRotation: 30 })).toEqual([30, 30]);
  });

  it.each([
    ["Log2Scale", [3, 900], ["2", "4", "8", "16", "32", "64", "128", "256", "512", "1024"]],
    ["DurationScale", [0, 7200], ["0", "30 min", "1 h", "1 h 30 min", "2 h"]],
    ["ByteScale", [0, 2 ** 31], ["0", "0.5 GiB", "1 GiB", "1.5 GiB", "2 GiB"]],
  ])("%s needs only its import changed", async (name, values, labels) => {
    const load = async (library: object) => {
      vi.resetModules();
      vi.doMock("axiskit", () => library);
      return (await import(`../../stories/scales/${name}.ts`))[name];
    };
    const [Theirs, Ours] = [await load(chartjs), await load(axiskit)];
    vi.doUnmock("axiskit");
    expect(Theirs.prototype).toBeInstanceOf(chartjs.Scale);
    chartjs.Chart.register(Theirs);
    axiskit.register(Ours);
    const setup = { config: { type: Ours.id }, data: series(values) };
    const ours = inFrame(setup);
    expect(summary(ours.instance)).toEqual(summary(onChartJs(setup)));
    expect(ours.labels).toEqual(labels);
  });
});

describe("the built-in classes, on Chart.js and here", () => {
  it.each([
    {},
    { beginAtZero: true },
    { min: 0, max: 100 },
    { min: 8, max: 95 },
    { min: 7, max: 93, ticks: { includeBounds: false } },
    { suggestedMin: -20, suggestedMax: 50 },
    { suggestedMax: 140 },
    { reverse: true },
    { offset: true },
    { grace: "40%" },
    { stacked: true },
    { ticks: { stepSize: 25 } },
    { ticks: { stepSize: 5, maxTicksLimit: 5 } },
    { min: 5, max: 95, ticks: { stepSize: 30 } },
    { ticks: { maxTicksLimit: 4 } },
    { min: 0, max: 90, ticks: { count: 4 } },
    { ticks: { format: { style: "percent" } } },
  ] as const)("linear with %j", (options) => {
    expectSame({
      config: { type: "linear", ...options },
      data: series([23, 87, 41], [30, 35, 60]),
    });
  });

  it.each([
    ["fractions", series([0.12, 0.93])],
    ["negative numbers", series([-1200, 3400])],
    ["one value", series([40, 40])],
    ["zeros", series([0, 0])],
    ["nothing", { datasets: [] }],
    ["gaps and text", series([null, "12", NaN, undefined, " 48 "])],
    ["points", { datasets: [{ data: [1, 2].map((x) => ({ x: `c${x}`, y: x * 17 })) }] }],
    ["an object", { datasets: [{ data: { a: 4, b: 19 } }] }],
    [
      "nested keys",
      {
        datasets: [
          {
            data: [3, 8].map((v) => ({ x: `c${v}`, deep: { v } })),
            parsing: { yAxisKey: "deep.v" },
          },
        ],
      },
    ],
    [
      "a hidden dataset",
      { labels: ["a", "b"], datasets: [{ data: [1, 9] }, { data: [500, 900], hidden: true }] },
    ],
    [
      "another axis's dataset",
      { labels: ["a", "b"], datasets: [{ data: [1, 9] }, { data: [500, 900], yAxisID: "y2" }] },
    ],
  ])("linear on %s", (_, data) => {
    expectSame({ config: { type: "linear" }, data });
  });

  it.each([
    ["pairs", { datasets: [{ data: [1, 7].map((x) => [x, 100 * x]) }] }],
    ["numeric labels", { labels: [10, 20, 45], datasets: [{ data: [1, 2, 3] }] }],
    [
      "horizontal bars",
      { labels: ["2019", "2020"], datasets: [{ data: [3, 18], indexAxis: "y" }] },
    ],
  ])("linear along x on %s", (_, data) => {
    expectSame({ config: { type: "linear" }, data, axis: "x" });
  });

  it.each([
    {},
    { offset: true },
    { reverse: true },
    { min: "Feb", max: "Apr" },
    { min: 2 },
    { labels: ["a", "b"] },
  ])("category with %j", (options) => {
    for (const axis of ["x", "y"] as const) {
      const data = { labels: ["Jan", "Feb", "Mar", "Apr", "May"] };
      const probes = expectSame({ config: { type: "category", ...options }, data, axis }).map(
        (scale) => {
          const pixel = scale.getPixelForValue(scale.getLabels()[1]);
          return [
            scale.getLabels(),
            shareOf(scale, pixel),
            scale.getValueForPixel(pixel),
            scale.getLabelForValue(1),
          ];
        },
      );
      expect(probes[1]).toEqual(probes[0]);
    }
  });

  it("category with labels that repeat, and with labels that only the points name", () => {
    expectSame({ config: { type: "category" }, data: { labels: [..."JFMAMJJ"] }, axis: "x" });
    expectSame({
      config: { type: "category" },
      data: { datasets: [{ data: [..."bac"].map((x) => ({ x, y: 1 })) }] },
      axis: "x",
    });
  });

  it.each([
    [{}, [1, 1000]],
    [{}, [3, 750]],
    [{}, [0, 20, 5000]],
    [{ min: 0.5, max: 2e6, reverse: true }, [3, 750]],
  ])("logarithmic with %j on %j has the same limits and positions", (options, values) => {
    const [theirs, ours] = onBoth({
      config: { type: "logarithmic", ...options },
      data: series(values),
    }).map((scale) => [
      [scale.min, scale.max],
      [0, 20, 300].map((value) => shareOf(scale, scale.getPixelForValue(value))),
    ]);
    expect(ours).toEqual(theirs);
  });
});
