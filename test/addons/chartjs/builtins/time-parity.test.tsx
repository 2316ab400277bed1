import { createScale, register, type Scale, type TimeScale } from "axiskit";
import { describe, expect, it } from "vitest";
import { inFrame, onBoth, shareOf, type Config, type Library } from "../../../support/chartjs.js";
import "./d3Adapter.js";

const at = (text: string) => +new Date(text.includes("T") ? text : `${text}T00:00`);
const days = (...dates: string[]) => dates.map((date) => at(`2024-${date}`));
const points = (instants: number[]) => ({
  datasets: [{ data: instants.map((x) => ({ x, y: 1 })) }],
});
const WORKDAYS = days("03-06", "03-07", "03-08", "03-11", "03-12", "03-20");

/** The limits, the ticks, and where the scale puts instants, within its limits and beyond them. */
function probe(scale: Scale, instants: number[]) {
  const between = [instants[0] + 36e5, instants[0] - 36e5, instants.at(-1)! + 36e5];
  return {
    limits: [scale.min, scale.max],
    ticks: scale.getTicks().map(({ value }) => value),
    shares: [...instants, ...between].map((instant) =>
      shareOf(scale, scale.getPixelForValue(instant)),
    ),
    inverted: [0.2, 0.5, 0.9].map((share) =>
      Math.round(scale.getValueForPixel(scale.left + share * scale.width)! / 1e3),
    ),
  };
}

function expectSame(
  config: Config,
  instants: number[],
  extra = {},
  define?: (library: Library) => void,
) {
  const setup = {
    config,
    data: { ...points(instants), ...extra },
    axis: "x" as const,
    width: 1400,
  };
  const [theirs, ours] = onBoth(setup, define).map((scale) => probe(scale, instants));
  expect(ours).toEqual(theirs);
  expect(ours.ticks.length).toBeGreaterThan(0);
}

describe.each([false, true])("on Chart.js and here, with offset %s", (offset) => {
  it.each<[Partial<Config>, number[]]>([
    [{ time: { unit: "day" } }, WORKDAYS],
    [{ time: { unit: "day" }, reverse: true }, WORKDAYS],
    [{ time: { unit: "day" }, ticks: { stepSize: 3 } }, WORKDAYS],
    [{ time: { unit: "day" }, min: at("2024-03-08"), max: at("2024-03-15") }, WORKDAYS],
    [{ time: { unit: "day" } }, days("03-06T09:30", "03-12T16:00")],
    [{ time: { unit: "day" }, bounds: "ticks" }, days("03-06T09:30", "03-12T16:00")],
    [{ time: { unit: "day" } }, days("03-06", "03-07")],
    [{ time: { unit: "day" }, ticks: { source: "data" } }, WORKDAYS],
    [{ time: { unit: "hour" } }, days("03-06T09:30", "03-06T16:00")],
    [{ time: { unit: "week" } }, days("03-06", "05-01")],
    [{ time: { unit: "month" } }, days("02-01", "03-01", "09-01")],
    [{ time: { unit: "month" } }, days("02-20", "03-10")],
    [{ time: { unit: "quarter" } }, [at("2022-11-15"), at("2024-08-01")]],
    [{ time: { unit: "year" } }, [at("2015-01-01"), at("2024-01-01")]],
  ])("time with %j", (options, instants) =>
    expectSame({ type: "time", offset, ...options }, instants),
  );

  it.each(["time", "timeseries"])("%s with ticks at the labels", (type) =>
    expectSame({ type, offset, ticks: { source: "labels" } }, WORKDAYS, { labels: WORKDAYS }),
  );

  it.each<Partial<Config>>([
    {},
    { reverse: true },
    { time: { unit: "day" } },
    { min: at("2024-03-07"), max: at("2024-03-12") },
    { min: at("2024-03-01"), max: at("2024-03-25") },
  ])("timeseries with %j", (options) =>
    expectSame({ type: "timeseries", offset, ...options }, WORKDAYS),
  );

  it("a subclass that takes its limits from _adapter, and inverts through _offsets", () =>
    expectSame({ type: "months", offset, time: { unit: "week" } }, WORKDAYS, {}, (library) => {
      class Months extends (library.registry.getScale("time") as typeof TimeScale) {
        static override id = "months";
        override determineDataLimits() {
          const { min, max } = this.getMinMax(false);
          this.min = this._adapter.startOf(this._adapter.parse(new Date(min))!, "month");
          this.max = this._adapter.endOf(this._adapter.add(max, 1, "month"), "month");
        }
        override getValueForPixel(pixel: number) {
          const share = this.getDecimalForPixel(pixel) / this._offsets.factor - this._offsets.start;
          return this.min + share * (this.max - this.min);
        }
      }
      library.register(Months);
    }));
});

describe("timeseries", () => {
  const axisOf = (instants: number[], options = {}, width = 600) =>
    inFrame({
      config: { type: "timeseries", ...options },
      data: points(instants),
      axis: "x",
      width,
    });

  it("gives dates, evenly spaced", () => {
    const x = createScale({ type: "timeseries", data: points(WORKDAYS), range: [0, 500] });
    expect(WORKDAYS.map((day) => Math.round(x(new Date(day))))).toEqual([
      0, 100, 200, 300, 400, 500,
    ]);
    expect(x.invert(300)).toEqual(new Date(WORKDAYS[3]));
  });

  it("labels the data down to the unit", () => {
    const closes = days("03-07T16:00", "03-08T16:00", "03-11T16:00");
    expect(axisOf(closes, { time: { unit: "day" } }).labels).toEqual([
      "Mar 7|2024",
      "Mar 8",
      "Mar 11",
    ]);
    expect(axisOf(closes).labels).toEqual(["4 PM|Mar 7, 2024", "4 PM|Mar 8", "4 PM|Mar 11"]);
  });

  it("thins the labels of many points", () => {
    const many = Array.from({ length: 5000 }, (_, i) => at("2010-01-01") + i * 864e5);
    const { labels } = axisOf(
      many.filter((day) => new Date(day).getDay() % 6),
      { time: { unit: "day" } },
    );
    expect(labels.length).toSatisfy((count: number) => count >= 3 && count < 20);
  });

  it.each([[[]], [[0]], [[5, 5]], [[0, 1]]])("draws what it can of %j", (instants) => {
    for (const width of [0, 300])
      expect(axisOf(instants, { offset: true }, width).container.innerHTML).not.toMatch(
        /NaN|Infinity/,
      );
  });
});

describe("quarters", () => {
  const labelsOf = (from: string, to: string, time: Config["time"], axisProps = {}) =>
    inFrame(
      { config: { type: "time", time }, data: { labels: [from, to] }, axis: "x", width: 400 },
      axisProps,
    ).labels;

  it("name the year where it changes, in the axis's zone", () => {
    for (const timeZone of ["Asia/Tokyo", "America/Lima"])
      expect(labelsOf("2023-07-01", "2024-04-01", { unit: "quarter" }, { timeZone })).toEqual([
        "Q3|2023",
        "Q4",
        "Q1|2024",
        "Q2",
      ]);
    expect(labelsOf("2024-01-01", "2024-05-01", { minUnit: "quarter" })).toEqual(["Q1|2024", "Q2"]);
  });

  it("keep their years when some are skipped", () => {
    const labels = labelsOf("2004-02-01", "2024-01-01", { unit: "quarter" });
    expect(labels.length).toBeGreaterThan(3);
    for (const label of labels) expect(label).toMatch(/^Q\d\|20\d\d$/);
  });

  it("give way to the axis's format and interval", () => {
    const year = ["2024-01-01", "2024-10-01", { unit: "quarter" }] as const;
    expect(labelsOf(...year, { format: "%b" })).toEqual(["Jan", "Apr", "Jul", "Oct"]);
    expect(labelsOf(...year, { tickCount: { interval: "month", step: 6 } })).toEqual([
      "Jan|2024",
      "Jul",
    ]);
  });
});

it("_adapter keeps the calendar of the scale's zone, and refuses a format", () => {
  register();
  const { _adapter } = createScale({ type: "time", timeZone: "Europe/Berlin" })
    .instance as TimeScale;
  const berlin = (text: string) => _adapter.parse(text)!;
  expect(berlin("2024-03-30T12:00")).toBe(Date.UTC(2024, 2, 30, 11));
  expect(_adapter.add(berlin("2024-03-30T12:00"), 1, "day")).toBe(berlin("2024-03-31T12:00"));
  expect(_adapter.add(berlin("2024-01-31"), 1, "month")).toBe(berlin("2024-02-29"));
  expect(_adapter.startOf(berlin("2024-06-30"), "quarter")).toBe(berlin("2024-04-01"));
  expect(_adapter.startOf(berlin("2024-06-30"), "isoWeek", true)).toBe(berlin("2024-06-24"));
  expect(_adapter.diff(berlin("2024-12-31"), berlin("2024-01-01"), "month")).toBe(11);
  expect(_adapter.diff(berlin("2024-03-01"), berlin("2024-04-01"), "day")).toBe(-31);
  expect(() => _adapter.format(0, "MMM d")).toThrow(/_adapter.format.*Intl/);
});
