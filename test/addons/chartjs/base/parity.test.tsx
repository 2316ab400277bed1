import { readFileSync } from "node:fs";
import * as axiskit from "axiskit";
import type { ChartArea, Scale, ScaleTick } from "axiskit";
import * as chartjs from "chart.js";
import { describe, expect, it } from "vitest";
import {
  inFrame,
  onBoth,
  onChartJs,
  series,
  shareOf,
  summary,
  type Library,
  type Setup,
} from "../../../support/chartjs.js";
import { exportsOf } from "../../../support/run.js";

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
    ["Log2Scale", "Log2", [3, 900], ["2", "4", "8", "16", "32", "64", "128", "256", "512", "1024"]],
    ["DurationScale", "Duration", [0, 7200], ["0", "30 min", "1 h", "1 h 30 min", "2 h"]],
    ["ByteScale", "Bytes", [0, 2 ** 31], ["0", "0.5 GiB", "1 GiB", "1.5 GiB", "2 GiB"]],
  ])("%s needs only its import changed", (name, file, values, labels) => {
    const code = readFileSync(`stories/examples/classes/${file}.tsx`, "utf8");
    const load = (library: object) =>
      exportsOf(code, { axiskit: { ...library, register() {} } })[name];
    const [Theirs, Ours] = [load(chartjs), load(axiskit)];
    expect(Theirs.prototype).toBeInstanceOf(chartjs.Scale);
    chartjs.Chart.register(Theirs);
    axiskit.register(Ours);
    const setup = { config: { type: Ours.id }, data: series(values) };
    const ours = inFrame(setup);
    expect(summary(ours.instance)).toEqual(summary(onChartJs(setup)));
    expect(ours.labels).toEqual(labels);
  });
});
