// The habits of published scale classes, each in a class of our own.
import { createScale, LinearScale, register, Scale, type ScaleInit } from "axiskit";
import { describe, expect, it, vi } from "vitest";
import {
  inFrame,
  onBoth,
  series,
  summary,
  type Library,
  type Setup,
} from "../../../support/chartjs.js";

const data = series([4, 36]);
const ticksAt = (...values: number[]) => values.map((value) => ({ value }));

function expectSame(setup: Setup, define: (library: Library) => void) {
  const [theirs, ours] = onBoth(setup, define);
  expect(summary(ours)).toEqual(summary(theirs));
  return inFrame(setup);
}

describe("a class without determineDataLimits", () => {
  it("takes its limits from the constructor", () => {
    const { labels, scale } = expectSame({ config: { type: "percent" }, data }, (library) => {
      class Percent extends library.Scale {
        static override id = "percent";
        constructor(init: ScaleInit) {
          super(init);
          [this.min, this.max] = [0, 100];
        }
        override buildTicks() {
          return ticksAt(0, 50, 100);
        }
        override getPixelForValue(value: number) {
          return this.getPixelForDecimal(value / this.max);
        }
      }
      library.register(Percent);
    });
    expect([labels, scale.domain()]).toEqual([
      ["0", "50", "100"],
      [0, 100],
    ]);
  });

  it.each([data, undefined])("or from the options, with data %j", (given) => {
    const { labels, scale } = expectSame(
      { config: { type: "gauge", max: 80 }, data: given },
      (library) => {
        class Gauge extends library.Scale {
          static override id = "gauge";
          static override defaults = { min: 20, max: 60 };
          override buildTicks() {
            return ticksAt(30, 50, 70);
          }
          override getPixelForValue(value: number) {
            const { min = 0, max = 1 } = this.options;
            return this.bottom - (this.height * (value - min)) / (max - min);
          }
        }
        library.register(Gauge);
      },
    );
    expect([labels, scale.domain()]).toEqual([
      ["30", "50", "70"],
      [20, 80],
    ]);
  });

  it("or has them in its mapping alone, whatever the options say", () => {
    const { scale } = expectSame({ config: { type: "fixed", max: 500 }, data }, (library) => {
      class Fixed extends library.Scale {
        static override id = "fixed";
        override buildTicks() {
          return ticksAt(4, 16, 36);
        }
        override getPixelForValue(value: number) {
          return this.getPixelForDecimal(Math.sqrt(value / (this.max || 64)));
        }
        override getValueForPixel(pixel: number) {
          return (this.max || 64) * this.getDecimalForPixel(pixel) ** 2;
        }
      }
      library.register(Fixed);
    });
    expect([scale.domain(), scale.instance.getBaseValue()]).toEqual([[0, 64], 0]);
  });
});

it("a class without buildTicks has no ticks, or those that a hook gives", () => {
  const define = (library: Library) => {
    class Bare extends library.Scale {
      static override id = "bare";
      override getPixelForValue(value: number) {
        return this.getPixelForDecimal(value / 40);
      }
    }
    library.register(Bare);
  };
  expect(expectSame({ config: { type: "bare" }, data }, define).labels).toEqual([]);
  const afterBuildTicks = (scale: Scale) => (scale.ticks = ticksAt(0, 20, 40));
  expect(expectSame({ config: { type: "bare", afterBuildTicks }, data }, define).labels).toEqual([
    "0",
    "20",
    "40",
  ]);
});

it("two ticks at one value share a label, where one leaves a line blank", () => {
  const afterTickToLabelConversion = (scale: Scale) =>
    scale.ticks.unshift({ value: 0, label: ["", "from"] }, { value: 10, label: "ten" });
  const ticks = { stepSize: 10, autoSkip: false };
  const config = { type: "linear", min: 0, max: 20, ticks, afterTickToLabelConversion };
  expect(inFrame({ config, axis: "x" }).labels).toEqual(["0|from", "ten", "20"]);
});

describe("what a class asks of its chart, on Chart.js and here", () => {
  const datasets = [
    { label: "Mass", data: [3, "8"] },
    { label: "Hidden", data: [90, 99], hidden: true },
    { label: "Speed", data: [-2, 5] },
  ];
  const setup = {
    config: { type: "linear", min: "1", suggestedMax: 12, unit: "kg" },
    data: { labels: ["a", "b"], datasets },
  };

  // Chart.js's types hide these members too.
  /* eslint-disable @typescript-eslint/no-explicit-any */
  it.each<[string, (scale: any) => unknown]>([
    [
      "parsed bounds",
      (scale) => [scale._userMin, scale._suggestedMax, Number.isFinite(scale._userMax)],
    ],
    [
      "its config",
      (scale) => [
        scale.chart.config.options.scales.y.unit,
        scale.chart.options.scales.y.ticks.autoSkip,
      ],
    ],
    ["itself", (scale) => scale.chart.scales.y === scale],
    [
      "a hidden dataset's meta",
      (scale) => [scale.chart.getDatasetMeta(1).index, scale.chart.getDatasetMeta(1).visible],
    ],
    [
      "visible metas",
      (scale) =>
        scale.chart.getSortedVisibleDatasetMetas().map((meta: any) => [meta.index, meta.yAxisID]),
    ],
    [
      "parsed values",
      (scale) =>
        scale
          .getMatchingVisibleMetas()
          .map(({ label, controller, _parsed }: any) => [
            label,
            controller.getAllParsedValues(scale),
            controller.getMinMax(scale, false),
            controller.getParsed(1).y,
            _parsed[0].y,
          ]),
    ],
  ])("%s", (_, ask) => {
    const [theirs, ours] = onBoth(setup).map(ask);
    expect(ours).toEqual(theirs);
  });
  /* eslint-enable @typescript-eslint/no-explicit-any */

  it("categories that are the datasets", () => {
    const { labels, instance } = expectSame(
      { ...setup, config: { type: "datasets" }, axis: "x" },
      (library) => {
        class Datasets extends library.CategoryScale {
          static override id = "datasets";
          override getLabels() {
            return this.getMatchingVisibleMetas().map(
              ({ index }) => `${this.chart.data.datasets[index].label}`,
            );
          }
        }
        library.register(Datasets);
      },
    );
    expect([labels, instance.parse("Speed")]).toEqual([["Mass", "Speed"], 1]);
  });

  it("an update that moves the bounds first", () => {
    const { labels } = expectSame({ config: { type: "window" }, data }, (library) => {
      class Window extends library.LinearScale {
        static override id = "window";
        override update(...room: Parameters<Scale["update"]>) {
          Object.assign(this, { _userMin: 100, _userMax: 110 });
          super.update(...room);
        }
      }
      library.register(Window);
    });
    expect([labels[0], labels.at(-1)]).toEqual(["100", "110"]);
  });
});

describe("measuring text", () => {
  class Roomy extends LinearScale {
    static override id = "roomy";
    override computeTickLimit() {
      this.ctx.save();
      this.ctx.font = this._resolveTickFontOptions().string;
      const { width } = this.ctx.measureText("0000000000");
      this.ctx.restore();
      return Math.floor(this.width / width);
    }
  }
  register(Roomy);
  const setup = { config: { type: "roomy", min: 0, max: 100 }, axis: "x" as const };

  it("follows the font of the axis's labels", () => {
    const countAt = (labelFontSize: number) => inFrame(setup, { labelFontSize }).labels.length;
    expect([countAt(8), countAt(14), countAt(28)]).toEqual([11, 6, 3]);
    const theme = { axis: { labelFont: "Georgia", labelFontSize: 20, labelFontWeight: "bold" } };
    expect(inFrame(setup, {}, { theme }).instance._resolveTickFontOptions()).toEqual({
      string: "normal bold 20px Georgia",
      family: "Georgia",
      style: "normal",
      weight: "bold",
      size: 20,
      lineHeight: 24,
    });
  });

  it("uses the frame's measureText, in the font that is set", () => {
    const measureText = (text: string, font: string) =>
      text.length * (font === "9px serif" ? 1 : 7);
    const { instance } = inFrame(setup, {}, { measureText });
    const { ctx } = instance;
    ctx.save();
    ctx.font = "9px serif";
    expect(ctx.measureText("abc").width).toBe(3);
    ctx.restore();
    expect(ctx.measureText("abc").width).toBe(21);
    expect(instance._getLabelSizes()).toMatchObject({ first: { width: 7 }, widest: { width: 21 } });
  });

  it.each([
    [
      { type: "time", min: "2024-01-01", max: "2024-06-01" },
      { format: "%b", tickCount: "month" },
    ],
    [
      { type: "time", min: "2024-01-01", max: "2024-06-01" },
      { values: [new Date(2024, 2)], markers: [{ value: new Date(2024, 3) }] },
    ],
    [
      { type: "category", labels: ["a", "b"] },
      { values: ["b"], groups: [() => "all"], format: (name: string) => name.toUpperCase() },
    ],
    [
      { type: "logarithmic", min: 1, max: 1000 },
      { values: [10, 100], format: "$.0f", markers: [{ value: 50 }] },
    ],
  ])("works silently on %j with the props %j", (config, props) => {
    const warn = vi.spyOn(console, "warn");
    const { instance } = inFrame({ config, axis: "x" }, props);
    expect(instance.ctx.measureText("100").width).toBeGreaterThan(10);
    expect(warn).not.toHaveBeenCalled();
    warn.mockRestore();
  });

  it("works without a frame, on every side", () => {
    for (const position of ["top", "right", "bottom", "left"] as const)
      expect(
        createScale({ type: "linear", position }).instance.ctx.measureText("100").width,
      ).toBeGreaterThan(10);
  });
});
