import {
  CategoryScale,
  createScale,
  LinearScale,
  LogarithmicScale,
  scaleService,
  TimeScale,
  type Scale,
} from "axiskit";
import { describe, expect, it } from "vitest";
import { inFrame, series, type Config } from "../../../support/chartjs.js";

const data = series([55, 70, 95]);
const labelsOf = (config: Config) =>
  inFrame({ config: { ...config, ticks: { stepSize: 10, ...config.ticks } }, data }).labels;

function keyOf(
  type: Parameters<typeof scaleService.registerScaleType>[1],
  defaults?: object,
): string {
  scaleService.registerScaleType("older", type, defaults);
  return "older";
}

describe("a class made by extend", () => {
  it("finds its parent's values in ticks, to filter or to add to", () => {
    const Filtered = LinearScale.extend({
      buildTicks() {
        LinearScale.prototype.buildTicks.call(this);
        this.ticks = this.ticks.filter((value) => value % 20 === 0);
      },
    });
    expect(labelsOf({ type: keyOf(Filtered) })).toEqual(["60", "80", "100"]);
    const Added = Filtered.extend({
      buildTicks() {
        Filtered.prototype.buildTicks.call(this);
        this.ticks.push(75);
      },
    });
    expect(labelsOf({ type: keyOf(Added) })).toEqual(["60", "75", "80", "100"]);
  });

  it.each([
    [
      LogarithmicScale,
      { min: 1, max: 100 },
      (value: number) => value % 50 === 0,
      ["50", "100"],
      [false, true],
    ],
    [
      CategoryScale,
      { labels: [..."abc"] },
      (index: number) => index !== 1,
      ["a", "c"],
      [false, false],
    ],
    [
      TimeScale,
      {
        min: "2024-01-30",
        max: "2024-02-02",
        time: { unit: "day" },
        ticks: { major: { enabled: true } },
      },
      (instant: number) => new Date(instant).getDate() % 2 === 1,
      ["Jan 31|2024", "Feb 1"],
      [false, true],
    ],
  ])(
    "does so over %o, and keeps its labels and major ticks",
    (type, options, keeps, labels, majors) => {
      const Parent = type as typeof Scale;
      const Filtered = Parent.extend({
        buildTicks() {
          Parent.prototype.buildTicks.call(this);
          this.ticks = this.ticks.filter(keeps);
        },
      });
      const drawn = inFrame({
        config: { type: keyOf(Filtered), ...(options as object) },
        axis: "x",
      });
      expect([drawn.labels, drawn.instance.getTicks().map(({ major }) => !!major)]).toEqual([
        labels,
        majors,
      ]);
    },
  );

  it("is initialized with its options at hand, and finds labels in its hook", () => {
    const Weights = LinearScale.extend({
      unit: "",
      initialize() {
        LinearScale.prototype.initialize.call(this);
        this.unit = `${this.options.unit}`;
      },
      afterTickToLabelConversion() {
        this.ticks = this.ticks.map((label: unknown) => (label as string).concat(this.unit));
      },
    });
    expect(labelsOf({ type: keyOf(Weights), unit: "kg", ticks: { stepSize: 50 } })).toEqual([
      "50kg",
      "100kg",
    ]);
  });
});

describe("older hooks on a built-in class", () => {
  it("keep the ticks whose labels they map, and drop one whose label they clear", () => {
    function afterTickToLabelConversion(scale: Scale) {
      Object.assign(scale, {
        ticks: scale.ticks.map((label, i) => (i === 1 ? null : label + "!")),
      });
    }
    const { labels, scale } = inFrame({
      config: { type: "linear", ticks: { stepSize: 25 }, afterTickToLabelConversion },
      data,
    });
    expect([labels, scale.ticks()]).toEqual([
      ["50!", "100!"],
      [50, 100],
    ]);
  });

  it("are given the values after buildTicks if they ask, and only then is their result used", () => {
    expect(
      labelsOf({
        type: "linear",
        afterBuildTicks: (_, ticks) => ticks.filter((value) => value > 80),
      }),
    ).toEqual(["90", "100"]);
    expect(
      labelsOf({ type: "linear", afterBuildTicks: (scale) => scale.ticks.splice(0, 4) }),
    ).toEqual(["90", "100"]);
  });
});

describe("older option names", () => {
  it.each([
    { min: 0 },
    { max: 200 },
    { suggestedMin: 10 },
    { suggestedMax: 150 },
    { beginAtZero: true },
    { reverse: true },
  ])("ticks: %j means the same as on the scale, in a config and in defaults", (options) => {
    const domainOf = (config: Config) => inFrame({ config, data }).scale.domain();
    const current = domainOf({ type: "linear", ...options });
    expect(current).not.toEqual(domainOf({ type: "linear" }));
    expect(domainOf({ type: "linear", ticks: options })).toEqual(current);
    expect(
      domainOf({
        type: keyOf(LinearScale, { ...scaleService.getScaleDefaults("linear"), ticks: options }),
      }),
    ).toEqual(current);
  });

  it("give way to today's name and to a new domain", () => {
    const x = createScale({ type: "linear", min: 0, ticks: { min: 5, max: 10, reverse: true } });
    expect([x.domain(), x.copy().domain([2, 4]).domain()]).toEqual([
      [10, 0],
      [2, 4],
    ]);
  });

  it("include userCallback, which is given bare values or category labels", () => {
    const userCallback = (value: unknown, index: number, values: unknown[]) =>
      `${value} ${index} ${values.join("")}`;
    expect(labelsOf({ type: "linear", ticks: { stepSize: 50, userCallback } })).toEqual([
      "50 0 50100",
      "100 1 50100",
    ]);
    expect(labelsOf({ type: "category", labels: [..."ab"], ticks: { userCallback } })).toEqual([
      "a 0 ab",
      "b 1 ab",
    ]);
  });

  it("include scaleLabel", () => {
    const titleOf = (display: boolean) =>
      inFrame({
        config: { type: "linear", scaleLabel: { display, labelString: "kg" } },
      }).container.querySelector('[data-part="title"]');
    expect([titleOf(true)?.textContent, titleOf(false)]).toEqual(["kg", null]);
  });
});
