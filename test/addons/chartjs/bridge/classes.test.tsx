import { fireEvent, render } from "@testing-library/react";
import { AxisError, AxisFrame, createScale, register, scaleService } from "axiskit";
import { LinearScale, Scale, type ChartArea } from "axiskit";
import { scaleLinear } from "d3-scale";
import { StrictMode } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { describe, expect, it, vi } from "vitest";
import { ByteScale } from "../../../../stories/examples/classes/Bytes.js";
import { RulerScale } from "../../../../stories/examples/classes/Ruler.js";
import { Log2Scale } from "../../../../stories/examples/classes/Log2.js";
import { inFrame, labelsIn, series } from "../../../support/chartjs.js";

register(Log2Scale, ByteScale);
const data = series([3, 47]);
const many = { labels: Array.from({ length: 200 }, (_, i) => `Item ${i}`) };
const angleOf = (root: Element) =>
  /rotate\((.*?)[ ,)]/.exec(root.querySelector('[data-part="labels"]')?.innerHTML ?? "")?.[1];

/** Registers a subclass of the linear scale, and gives its config. */
function linearWith(members: Partial<LinearScale> & ThisType<LinearScale>) {
  scaleService.registerScaleType("custom", LinearScale.extend(members));
  return { type: "custom" };
}

describe("overrides", () => {
  it("a fit sets the margin, with or without the base one", () => {
    const marginWith = (members: Parameters<typeof linearWith>[0]) =>
      inFrame({ config: linearWith(members), data }, {}, { padding: 0 }).plot.margin;
    const grown = marginWith({
      fit() {
        Scale.prototype.fit.call(this);
        this.width += 30;
        this.paddingTop = 25;
      },
    });
    expect([grown.left, grown.top]).toEqual([marginWith({}).left + 30, 25]);
    const alone = marginWith({
      fit() {
        this.minSize = { width: 90, height: this.maxHeight };
      },
    });
    expect(alone.left).toBe(90);
    expect(
      inFrame({ config: { type: "linear", afterFit: (scale) => (scale.width = 8) }, data }).plot
        .margin.left,
    ).toBe(12);
  });

  it("the box agrees with the frame", () => {
    const { instance, plot } = inFrame(
      { config: { type: "linear" }, data, axis: "x" },
      { title: "Size", offset: 10 },
      { padding: 0 },
    );
    expect(instance).toMatchObject({
      left: 0,
      right: plot.width,
      top: plot.height + 10,
      maxWidth: plot.width,
    });
    expect(instance.margins).toEqual({
      left: plot.margin.left,
      right: plot.margin.right,
      top: 0,
      bottom: 0,
    });
    expect(Math.ceil(instance.minSize.height + 10)).toBe(plot.margin.bottom);
  });

  it.each(["calculateLabelRotation", "calculateTickRotation"])(
    "%s turns the labels, unless labelAngle is set",
    (method) => {
      const config = linearWith({
        [method]() {
          Scale.prototype.calculateLabelRotation.call(this);
          this.labelRotation += 70;
        },
      });
      expect(angleOf(inFrame({ config, data, axis: "x" }).container)).toBe("-70");
      expect(angleOf(inFrame({ config, data, axis: "x" }, { labelAngle: 20 }).container)).toBe(
        "20",
      );
    },
  );

  it("a draw adds to the axis or replaces it", () => {
    class Shaded extends LinearScale {
      static override id = "shaded";
      override draw(area: ChartArea) {
        return (
          <>
            <rect width={area.right} height={this.getPixelForValue(25)} />
            {!this.options.alone && super.draw(area)}
          </>
        );
      }
    }
    register(Shaded);
    const { container, plot, labels } = inFrame({ config: { type: "shaded" }, data });
    expect(
      ["width", "height"].map((name) =>
        Number(container.querySelector("rect")?.getAttribute(name)),
      ),
    ).toEqual([plot.width, plot.height / 2]);
    expect(labels).toHaveLength(11);
    expect(inFrame({ config: { type: "shaded", alone: true }, data }).labels).toEqual([]);
  });
});

describe("axis props", () => {
  const bytes = { config: { type: "bytes", max: 2048 } };

  it("rank above the class", () => {
    expect(inFrame(bytes, { format: "," }).labels).toEqual(["0", "512", "1,024", "1,536", "2,048"]);
    expect(inFrame(bytes, { values: [256, 1024] }).labels).toEqual(["0.25 KiB", "1 KiB"]);
    expect(inFrame(bytes, { tickCount: 3 }).labels).toEqual(["0", "1 KiB", "2 KiB"]);
  });

  it("describe the axis and report hover", () => {
    const onItemHover = vi.fn();
    const { container } = inFrame({ config: { type: "log2" }, data }, { onItemHover });
    expect(container.querySelector("[data-axis]")?.getAttribute("aria-label")).toBe(
      "Vertical, logarithmic scale from 2 to 64",
    );
    fireEvent.pointerEnter(container.querySelector("text") as Element);
    expect(onItemHover.mock.calls[0][0]).toMatchObject({ value: 2, label: "2" });
  });

  it("take the locale from the frame or the theme", () => {
    const setup = { config: { type: "linear", ticks: { count: 2 }, min: 0.5, max: 1500.5 } };
    expect(inFrame(setup, {}, { locale: "de-DE" }).labels).toEqual(["0,5", "1.500,5"]);
    expect(inFrame(setup, {}, { theme: { locale: "de-DE" } }).labels).toEqual(["0,5", "1.500,5"]);
  });

  it("align a class's scale to another", () => {
    const { container } = render(
      <AxisFrame
        width={400}
        scales={{ y: scaleLinear([0, 4], [0, 1]), y2: { type: "linear", min: 0, max: 75 } }}
        axes={[
          { scale: "y", orient: "left", values: [0, 1, 2, 3, 4] },
          { scale: "y2", orient: "right", alignTo: "y" },
        ]}
      />,
    );
    expect(labelsIn(container.querySelector('[data-axis="right"]') as Element)).toEqual([
      "0",
      "20",
      "40",
      "60",
      "80",
    ]);
  });
});

describe("autoSkip", () => {
  it("leaves the ticks whose labels are drawn, or all when it is off", () => {
    const { instance, labels } = inFrame({ config: { type: "category" }, data: many, axis: "x" });
    expect(labels.length).toBeLessThan(60);
    expect(instance.getTicks().map(({ label }) => label)).toEqual(labels);
    expect(
      inFrame({ config: { type: "category", ticks: { autoSkip: false } }, data: many, axis: "x" })
        .labels,
    ).toHaveLength(200);
  });

  it("keeps major ticks", () => {
    const config = linearWith({
      buildTicks: () =>
        Array.from({ length: 101 }, (_, value) => ({ value, major: value % 30 === 5 })),
    });
    expect(
      inFrame({ config: { ...config, min: 0, max: 100, ticks: { major: { enabled: true } } } })
        .labels,
    ).toEqual(["5", "35", "65", "95"]);
  });
});

describe("the older spelling", () => {
  const Tens = Scale.extend({
    determineDataLimits() {
      const values = this.chart.data.datasets[0].data
        .map((point) => Number(this.getRightValue(point)))
        .filter(isFinite);
      [this.min, this.max] = [0, Math.max(...values)];
    },
    buildTicks() {
      Object.assign(this, { ticks: [0, 10, 20] });
    },
    getPixelForValue(value: number) {
      return this.bottom - (this.height * value) / this.max;
    },
    getPixelForTick(index: number): number {
      return this.getPixelForValue(this.ticksAsNumbers[index]);
    },
  });
  const points = { datasets: [{ data: [{ x: 99, y: 20 }, undefined, 5] }] };

  it("labels bare values through the default config's callback, under the user's options", () => {
    scaleService.registerScaleType("tens", Tens, {
      ticks: { callback: (value, index, ticks) => `${value} (${index}/${ticks.length})` },
    });
    const { labels, instance, scale } = inFrame({
      config: { type: "tens", ticks: { maxRotation: 0 } },
      data: points,
    });
    expect(labels).toEqual(["0 (0/3)", "10 (1/3)", "20 (2/3)"]);
    expect([instance.getTicks()[1], scale(20)]).toEqual([
      { value: 10, label: "10 (1/3)", major: false },
      0,
    ]);
    expect([undefined, "7", { x: 1, y: 2 }].map((point) => instance.getRightValue(point))).toEqual([
      NaN,
      "7",
      2,
    ]);
  });

  it("passes a value's index and its dataset's", () => {
    const config = linearWith({
      getPixelForValue: (_: unknown, index = 0, datasetIndex = 0) => 10 * index + datasetIndex,
    });
    expect(createScale(config)(5, 2, 3)).toBe(23);
  });

  it("lets convertTicksToLabels build on the base one, also over a built-in class", () => {
    function convertTicksToLabels(this: Scale) {
      Scale.prototype.convertTicksToLabels.call(this);
      Object.assign(this, { ticks: this.ticks.map((label) => `${label}°`) });
    }
    scaleService.registerScaleType("tens", Tens.extend({ convertTicksToLabels }));
    expect(inFrame({ config: { type: "tens" }, data: points }).labels).toEqual([
      "0°",
      "10°",
      "20°",
    ]);
    scaleService.registerScaleType(
      "degrees",
      scaleService.getScaleConstructor("linear").extend({ convertTicksToLabels }),
    );
    expect(inFrame({ config: { type: "degrees", ticks: { stepSize: 25 } }, data }).labels).toEqual([
      "0°",
      "25°",
      "50°",
    ]);
  });
});

describe("bad input", () => {
  it("lists the keys for an unknown one", () => {
    expect(() => createScale({ type: "constructor" })).toThrow(
      /linear, logarithmic, category, time, .*log2/,
    );
  });

  it("names the class and the method", () => {
    class Broken extends Scale {
      static override id = "broken";
    }
    register(Broken);
    const make = () => createScale({ type: "broken", data });
    expect(make).toThrow(/Broken.*getPixelForValue/);
    Object.assign(Broken.prototype, { determineDataLimits() {}, getPixelForValue: () => 0 });
    for (const min of [undefined, "1", NaN]) {
      Object.assign(Broken.prototype, { min, max: 2 });
      expect(make).toThrow(/Broken.*min.*determineDataLimits/);
    }
    Object.assign(Broken.prototype, { min: 1 });
    expect(() => make().invert(0)).toThrow(/Broken.*getValueForPixel/);
  });

  it.each([
    { axis: "z" },
    { range: [0] },
    { data: [1] },
    { data: series(["1,234"]) },
    { timeZone: "Mars" },
    { ticks: { callback: "%d" } },
  ])("throws an AxisError for %j", (options) =>
    expect(() => createScale({ type: "linear", ...(options as object) })).toThrow(AxisError),
  );

  const states = [
    [],
    [null],
    [NaN, Infinity],
    [5],
    [0],
    [-3, 4],
    [-1e308, 1e308],
    [5e-324, 1e-320],
    [1, 1 + 1e-15],
    [1e-300, 1e300],
    [0, 3e15],
  ];
  it.each(["linear", "logarithmic", "category", "time"])(
    "%s draws what it can of any data, at any size",
    (type) => {
      for (const values of states) {
        for (const [size, ticks] of [
          [300, {}],
          [0, {}],
          [300, { stepSize: 1e-9 }],
        ] as const) {
          const points = { datasets: [{ data: values.map((value) => ({ x: value, y: value })) }] };
          for (const axis of ["x", "y"] as const) {
            const { container } = inFrame({
              config: { type, ticks },
              data: points,
              axis,
              width: size,
              height: size,
            });
            expect(container.innerHTML).not.toMatch(/NaN|Infinity|undefined/);
          }
        }
      }
    },
  );
});

it("renders the same on a server and under StrictMode, and changes neither data nor defaults", () => {
  const frozen = Object.freeze({
    labels: Object.freeze(["a"]),
    datasets: Object.freeze([{ data: Object.freeze([{ x: "b", y: 9 }]) }]),
  });
  const config = linearWith({
    beforeUpdate() {
      this.options.ticks.stepSize = (this.options.ticks.stepSize ?? 0) + 3;
    },
  });
  const chart = (
    <AxisFrame
      width={400}
      data={frozen}
      // A server names another default font: the one whose widths it estimates.
      theme={{ axis: { labelFont: "Arial" } }}
      scales={{ x: { type: "category" }, y: { ...config, beginAtZero: true } }}
      axes={[
        { scale: "x", orient: "bottom" },
        { scale: "y", orient: "left" },
      ]}
    />
  );
  const server = document.createElement("div");
  server.innerHTML = renderToStaticMarkup(chart);
  const { container } = render(<StrictMode>{chart}</StrictMode>);
  expect(labelsIn(container)).toEqual(["a", "b", "0", "3", "6", "9"]);
  expect(container.innerHTML).toBe(server.innerHTML);
});

it.each([0.5, 2, 1e3, 1e12])("the ruler of the stories has a few ticks up to %d inches", (max) => {
  const { labels } = inFrame({ config: { type: RulerScale.id, max }, axis: "x" });
  expect(labels.length).toBeGreaterThan(2);
  expect(labels.length).toBeLessThan(20);
});
