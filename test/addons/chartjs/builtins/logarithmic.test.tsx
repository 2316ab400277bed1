import type { Scale, ScaleTick } from "axiskit";
import { describe, expect, it } from "vitest";
import { inFrame, onBoth, type Config, type Library } from "../../../support/chartjs.js";

const points = (values: number[]) => ({
  datasets: [{ data: values.map((value) => ({ x: value, y: value })) }],
});
const kept = (scale: Scale) => [
  scale.min,
  scale.max,
  scale.getTicks().map(({ value }) => +value.toPrecision(12)),
];

type Build = (scale: Scale, inherited: () => ScaleTick[]) => ScaleTick[];
const subclass = (build: Build) => (library: Library) => {
  class Own extends library.LogarithmicScale {
    static override id = "own";
    override buildTicks() {
      return build(this, () => super.buildTicks());
    }
  }
  library.register(Own);
};

const multiples =
  (digits: number[], marksMajors = true): Build =>
  ({ min, max }) =>
    Array.from({ length: 12 }, (_, exponent) =>
      digits.map((digit) => ({ value: digit * 10 ** exponent, major: marksMajors && digit === 1 })),
    )
      .flat()
      .filter(({ value }) => value >= min && value <= max);
const ALL = [1, 2, 3, 4, 5, 6, 7, 8, 9];

describe("a subclass that builds its own ticks keeps those that Chart.js keeps", () => {
  it.each<[string, Build, number[], Partial<Config>?]>([
    ["1, 2 and 5", multiples([1, 2, 5]), [1, 1e5]],
    ["every digit, with room", multiples(ALL), [1, 100]],
    ["every digit, crowded", multiples(ALL), [1, 1e4]],
    ["every digit, between decades", multiples(ALL), [3, 9e4]],
    ["every digit, reversed", multiples(ALL), [3, 9e4], { reverse: true }],
    ["every digit, none major", multiples(ALL, false), [1, 1e4]],
    ["more majors than the limit", multiples([1, 3]), [1, 1e9], { ticks: { maxTicksLimit: 4 } }],
    ["every digit, without autoSkip", multiples(ALL), [1, 1e4], { ticks: { autoSkip: false } }],
  ])("%s", (_, build, values, options) => {
    for (const axis of ["x", "y"] as const) {
      const setup = {
        config: { type: "own", ...options },
        data: points(values),
        axis,
        width: 700,
        height: 500,
      };
      const [theirs, ours] = onBoth(setup, subclass(build)).map(kept);
      expect(ours).toEqual(theirs);
    }
  });

  it.each<[number[], Partial<Config>?]>([
    [[3, 1200]],
    [[120, 480]],
    [[0.013, 0.4]],
    [[1234, 1290]],
    [[0, 20, 5000]],
    [[120, 280], { min: 7, max: 333 }],
    [[3, 750], { reverse: true, bounds: "data" }],
  ])("those of the parent class on %j %j", (values, options = {}) => {
    const setup = {
      config: { type: "own", ticks: { autoSkip: false }, ...options },
      data: points(values),
    };
    const [theirs, ours] = onBoth(
      setup,
      subclass((_, inherited) => inherited()),
    ).map((scale) => [kept(scale), scale.getTicks().map(({ significand }) => significand)]);
    expect(ours).toEqual(theirs);
  });
});

it("ticks that bunch up keep their lines, and the round ones their labels", () => {
  const setup = { config: { type: "own" }, data: points([1, 100]), axis: "x" as const, width: 460 };
  onBoth(setup, subclass(multiples(ALL)));
  const { labels, container } = inFrame(setup);
  expect(labels).toEqual(["1", "2", "3", "5", "10", "20", "30", "50", "100"]);
  const lines = container.querySelector('[data-part="ticks"] path')?.getAttribute("d");
  expect(lines?.match(/M/g)).toHaveLength(19);
});

it.each([
  [[]],
  [[0]],
  [[5]],
  [[5e-324, 1e-320]],
  [[1, 1 + 1e-15]],
  [[1e-300, 1e300]],
  [[1e300, 1.7e308]],
])("a subclass draws what it can of %j", (values) => {
  onBoth(
    { config: { type: "own" }, data: points([1, 10]) },
    subclass((_, inherited) => inherited()),
  );
  for (const height of [0, 300])
    expect(
      inFrame({ config: { type: "own" }, data: points(values), height }).container.innerHTML,
    ).not.toMatch(/NaN|Infinity/);
});
