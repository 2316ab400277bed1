import { CategoryScale, createScale, LinearScale, register, Scale, scaleService } from "axiskit";
import { describe, expect, it } from "vitest";
import { inFrame, onBoth, series } from "../../../support/chartjs.js";

const data = series([0, 50]);

it("the chart's area has a width and a height", () => {
  const { instance, plot } = inFrame({ config: { type: "linear" }, data });
  expect(instance.chart.chartArea).toMatchObject({ width: plot.width, height: plot.height });
});

it("ticks.font and ticks.color are those of the labels, and the axis's props rank above the config", () => {
  const config = { type: "linear", ticks: { font: { size: 18, family: "Georgia" } } };
  const props = { labelFont: "Verdana", labelColor: "teal" };
  const { instance, container } = inFrame({ config, data }, props);
  expect(instance.options.ticks.font).toMatchObject({
    size: 18,
    family: "Verdana",
    lineHeight: 1.2,
  });
  expect(instance.options.ticks.color).toBe("teal");
  expect(container.querySelector('[data-part="labels"]')?.getAttribute("font-size")).toBe("18");
});

it.each([true, false, "auto"])("_isVisible with display %s is as in Chart.js", (display) => {
  for (const hidden of [true, false]) {
    const [theirs, ours] = onBoth({
      config: { type: "linear", display: display as boolean },
      data: { labels: ["a"], datasets: [{ data: [1], hidden }] },
    });
    expect(ours._isVisible()).toBe(theirs._isVisible());
  }
});

it("getLabelItems has an item for each tick, as in Chart.js", () => {
  const [theirs, ours] = onBoth({ config: { type: "linear" }, data }).map((scale) =>
    scale.getLabelItems().map(({ label, options }, i) => ({
      label,
      textAlign: options.textAlign,
      shift: options.translation[1] - scale.getPixelForTick(i),
    })),
  );
  expect(ours).toEqual(theirs);
  expect(ours).toHaveLength(11);
});

it.each([
  ["x", [0, 25, 50]],
  ["y", [50, 25, 0]],
] as const)("handleDirectionalChanges orders an older class's ticks along %s", (axis, values) => {
  const Older = LinearScale.extend({
    buildTicks() {
      this.ticks = [0, 25, 50];
      this.handleDirectionalChanges();
    },
  });
  scaleService.registerScaleType("older", Older, { min: 0, max: 50 });
  expect(createScale({ type: "older", axis }).instance.ticksAsNumbers).toEqual(values);
});

describe("a getPixelForValue that relies on the index", () => {
  /** Spaces the points evenly, whatever their values. */
  class ByRank extends Scale {
    static override id = "rank";
    override determineDataLimits() {
      Object.assign(this, this.getMinMax(false));
    }
    override buildTicks() {
      return this.chart.data.datasets[0].data.map((value) => ({ value: value as number }));
    }
    override getPixelForValue(_value: number, index: number, datasetIndex: number) {
      const { data } = this.chart.data.datasets[datasetIndex];
      return this.getPixelForDecimal(+index.toFixed() / (data.length - 1));
    }
  }

  it("is given that of the value, unless the caller gives one", () => {
    register(ByRank);
    const { scale, labels, plot } = inFrame({
      config: { type: "rank" },
      data: series([1, 5, 900]),
    });
    expect(labels).toEqual(["1", "5", "900"]);
    expect([scale(5), scale(5, 2), scale(7)]).toEqual([plot.height / 2, 0, NaN]);
  });

  it("still shows a fault of its own", () => {
    register(
      class extends ByRank {
        static override id = "faulty";
        override getPixelForValue(_value: number, index: number): number {
          throw new RangeError(`at ${index}`);
        }
      },
    );
    expect(() => createScale({ type: "faulty", axis: "y", data })).toThrow(/^at \d/);
  });
});

describe("Temporal values in the data", () => {
  /** As much of a Temporal value as is read: Node 20 has none. */
  const temporal = (kind: string, text: string): object =>
    Object.create({
      [Symbol.toStringTag]: `Temporal.${kind}`,
      toString: () => text,
      valueOf() {
        throw new TypeError("Use compare().");
      },
    });
  const texts = ["2024-03-01", "2024-03-09T12:00+01:00"];
  const dates = [
    temporal("PlainDate", texts[0]),
    temporal("ZonedDateTime", `${texts[1]}[Europe/Paris]`),
  ];

  class Instants extends Scale {
    static override id = "instants";
    override determineDataLimits() {
      Object.assign(this, this.getMinMax(false));
    }
    override getPixelForValue(value: number) {
      return this.getPixelForDecimal((value - this.min) / (this.max - this.min));
    }
  }

  it.each([
    ["points", { datasets: [{ data: dates.map((x) => ({ x, y: 1 })) }] }, {}],
    ["bare values", { datasets: [{ data: dates }] }, {}],
    ["labels", { labels: dates, datasets: [{ data: [1, 2] }] }, {}],
    ["bounds", undefined, { min: dates[0] as never, max: dates[1] as never }],
  ])("are read as %s, in the axis's zone", (_, given, bounds) => {
    register(Instants);
    for (const type of ["time", "timeseries", "instants"]) {
      const config = { type, timeZone: "Asia/Tokyo", ...bounds };
      const { scale, plot } = inFrame({ config, data: given, axis: "x" });
      expect(scale.domain().map(Number)).toEqual(
        [`${texts[0]}T00:00+09:00`, texts[1]].map(Date.parse),
      );
      expect(dates.map((date) => scale(date))).toEqual([0, plot.width]);
    }
  });

  it("can be stacked by, and can name categories", () => {
    const datasets = [1, 2].map((y) => ({ data: [{ x: dates[0], y }] }));
    expect(
      inFrame({ config: { type: "linear", stacked: true }, data: { datasets } }).instance.max,
    ).toBe(3);
    const config = { type: CategoryScale.id };
    const { labels, scale } = inFrame({ config, data: { labels: dates.slice(0, 1) }, axis: "x" });
    expect([labels, scale(dates[0])]).toEqual([[texts[0]], 0]);
  });
});
