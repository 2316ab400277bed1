import { createScale, LinearScale, register, TimeScale, type Scale, type ScaleTick } from "axiskit";
import { describe, expect, it, vi } from "vitest";
import {
  inFrame,
  onBoth,
  series,
  shareOf,
  summary,
  type Config,
} from "../../../support/chartjs.js";

const MONTHS =
  "January February March April May June July August September October November December".split(
    " ",
  );

const timeAxis = (min: string, max: string, options: Partial<Config>, width = 800) =>
  inFrame(
    { config: { type: "time", min, max, ...options }, axis: "x", width },
    {},
    { timeZone: "Europe/Paris" },
  );
const firstLines = ({ labels }: { labels: string[] }) =>
  labels.map((label) => label.split("|")[0]).join(", ");

describe("members that subclasses lean on, on Chart.js and here", () => {
  const data = series([1, 40, 900]);

  it.each([false, true])("start and end, with reverse %s", (reverse) => {
    const [theirs, ours] = onBoth({ config: { type: "ends", reverse }, data }, (library) => {
      class Ends extends library.LinearScale {
        static override id = "ends";
        override getPixelForValue(value: number) {
          return this.bottom - (this.height * (value - this.start)) / (this.end - this.start);
        }
      }
      library.register(Ends);
    });
    expect(summary(ours)).toEqual(summary(theirs));
  });

  it.each(["computeTickLimit", "getTickLimit"])("an override of %s", (method) => {
    const [theirs, ours] = onBoth({ config: { type: "few" }, data }, (library) => {
      class Few extends library.LinearScale {
        static override id = "few";
      }
      Object.assign(Few.prototype, { [method]: () => 3 });
      library.register(Few);
    });
    expect(summary(ours)).toEqual(summary(theirs));
    expect(ours.getTicks()).toHaveLength(3);
  });

  it.each([{}, { maxTicksLimit: 5 }, { stepSize: 50 }, { stepSize: 50, maxTicksLimit: 7 }])(
    "getTickLimit with %j",
    (ticks) => {
      const [theirs, ours] = onBoth({
        config: { type: "linear", min: 0, max: 900, ticks },
        data,
      }) as LinearScale[];
      expect(ours.getTickLimit()).toBe(theirs.getTickLimit());
    },
  );

  it.each([[[1, 900]], [[3, 90000]]])(
    "a logarithmic scale's significands, start value and range, on %j",
    (values) => {
      const [theirs, ours] = onBoth(
        { config: { type: "fives" }, data: series(values) },
        (library) => {
          class Fives extends library.LogarithmicScale {
            static override id = "fives";
            static override defaults = { ticks: { callback: (value: number) => `${value}` } };
            override buildTicks() {
              return super
                .buildTicks()
                .filter(({ significand }) => [1, 5, 10].includes(significand as number));
            }
            override getPixelForValue(value: number) {
              return this.getPixelForDecimal(
                (Math.log10(value) - this._startValue) / this._valueRange,
              );
            }
          }
          library.register(Fives);
        },
      );
      expect(summary(ours)).toEqual(summary(theirs));
      expect(ours.getTicks().length).toBeGreaterThan(5);
    },
  );

  it("a time scale's getDecimalForValue and _unit", () => {
    class Squared extends TimeScale {
      static override id = "squared";
      override getDecimalForValue(value: number) {
        return super.getDecimalForValue(value) ** 2;
      }
    }
    register(Squared);
    const x = createScale({ type: "squared", min: 0, max: 1000, range: [0, 400] });
    expect([x(500), shareOf(x.instance, x(1000))]).toEqual([100, 1]);
    function callback(this: Scale) {
      return (this as TimeScale)._unit;
    }
    const unitOf = (time: Config["time"]) =>
      timeAxis("2024-01-01", "2024-10-01", { time, ticks: { callback } }).labels[0];
    expect([unitOf({}), unitOf({ unit: "quarter" }), unitOf({ unit: "week" })]).toEqual([
      "month",
      "quarter",
      "week",
    ]);
  });
});

describe("ticks", () => {
  it("a logarithmic callback keeps every value that it labels", () => {
    const chosen = [20, 50, 100, 200, 500, 1000, 2000, 5000, 10000, 20000];
    const callback = (value: number) => (chosen.includes(value) ? `${value}Hz` : null);
    const setup = {
      config: { type: "logarithmic", min: 20, max: 20000, ticks: { callback } },
      axis: "x" as const,
      width: 440,
    };
    expect(inFrame(setup).labels).toEqual(chosen.map(callback));
    const blanks = {
      ...setup.config,
      ticks: { callback: (value: number) => callback(value) ?? "" },
    };
    expect(inFrame({ ...setup, config: blanks, width: 900 }).labels.filter(Boolean)).toEqual(
      chosen.map(callback),
    );
  });

  it("a logarithmic callback that labels every value gets the usual ticks", () => {
    const ticksOf = (ticks: Config["ticks"]) =>
      inFrame({ config: { type: "logarithmic", min: 1, max: 1000, ticks } }).scale.ticks();
    expect(ticksOf({ callback: (value) => `$${value}` })).toEqual(ticksOf({}));
  });

  it("labels that maxTicksLimit leaves far apart stay level, as in Chart.js", () => {
    const setup = {
      config: { type: "category", ticks: { maxTicksLimit: 4 } },
      data: { labels: MONTHS },
      axis: "x" as const,
      width: 440,
    };
    const [theirs, ours] = onBoth(setup).map((scale) => [
      scale.labelRotation,
      scale.getTicks().map(({ label }: ScaleTick) => label),
    ]);
    expect(ours).toEqual([0, ["January", "April", "July", "October"]]);
    expect(ours).toEqual(theirs);
  });

  it("crowded dates keep the major ticks, and as many between them as there is room for", () => {
    const major = { enabled: true };
    expect(
      firstLines(timeAxis("2024-01-01", "2024-03-10", { time: { unit: "day" }, ticks: { major } })),
    ).toBe(
      "Jan 1, Jan 6, Jan 11, Jan 16, Jan 21, Jan 26, Feb 1, Feb 6, Feb 11, Feb 16, Feb 21, Feb 26, Mar 1, Mar 6",
    );
    expect(
      firstLines(
        timeAxis("2024-01-01T12:00", "2024-01-03", {
          time: { unit: "hour" },
          ticks: { major, maxTicksLimit: 7 },
        }),
      ),
    ).toBe("12 PM, 6 PM, 12 AM, 6 AM, 12 PM, 6 PM, 12 AM");
  });

  it("a stepSize of days counts from the first day, also across a change of the clocks", () => {
    const days = { time: { unit: "day" }, ticks: { stepSize: 5 } } as const;
    expect(firstLines(timeAxis("2024-01-01", "2024-01-20", days))).toBe(
      "Jan 1, Jan 6, Jan 11, Jan 16",
    );
    expect(firstLines(timeAxis("2024-03-24", "2024-04-08", days))).toBe(
      "Mar 24, Mar 29, Apr 3, Apr 8",
    );
    const data = { labels: ["2024-01-01T09:00", "2024-01-08"] };
    expect(
      firstLines(inFrame({ config: { type: "time", bounds: "ticks", ...days }, data, axis: "x" })),
    ).toBe("Jan 1, Jan 6, Jan 11");
  });

  it.each([
    [false, "Jan 7, Jan 14"],
    [true, "Jan 8, Jan 15"],
    [3, "Jan 3, Jan 10"],
  ])("weeks start on the isoWeekday %s", (isoWeekday, labels) => {
    expect(
      firstLines(timeAxis("2024-01-02", "2024-01-16", { time: { unit: "week", isoWeekday } })),
    ).toBe(labels);
  });
});

it("category labels that repeat are placed by their index, which is also their value", () => {
  for (const labels of [[..."MTWT"], [7, 8, 9, 8]]) {
    const x = createScale({ type: "category", data: { labels }, range: [0, 300] });
    expect([labels.map((label, i) => x(label, i)), x.domain()]).toEqual([
      [0, 100, 200, 300],
      [0, 1, 2, 3],
    ]);
  }
});

describe("mistakes", () => {
  it.each(["linear", "logarithmic", "time"])(
    "a bad bound on a %s scale is blamed on its option",
    (type) => {
      expect(() => createScale({ type, min: "abc" })).toThrow(/`min` is "abc"/);
      expect(() => createScale({ type, suggestedMax: "abc" })).toThrow(/`suggestedMax` is "abc"/);
      expect(() =>
        createScale({ type, min: 1, data: { datasets: [{ data: [{ x: "abc" }] }] } }),
      ).toThrow(/`data` is "abc"/);
    },
  );

  it.each([{ parser: "dd/MM/yyyy" }, { isoWeekday: "Monday" }])("time: %j throws", (time) => {
    const make = () =>
      createScale({ type: "time", time: time as object, data: { labels: ["2024-01-02"] } });
    expect(make).toThrow(`\`time.${Object.keys(time)[0]}\``);
  });

  it("a class that places none of its ticks gets one warning, and empty data get none", () => {
    const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
    class Lost extends LinearScale {
      static override id = "lost";
      override getPixelForValue() {
        return NaN;
      }
    }
    register(Lost);
    for (const type of ["lost", "lost", "linear", "logarithmic", "category", "time"])
      inFrame({ config: { type } });
    expect(warn.mock.calls).toEqual([[expect.stringMatching(/Lost.*NaN/)]]);
    warn.mockRestore();
  });
});

it("keeps round ticks between the bounds that a zoom gives a linear scale", () => {
  const config = { type: "linear", min: 11.630686940019785, max: 60.15313971703046 };
  const { labels } = inFrame({ config, axis: "x", width: 300 });
  expect(labels).toEqual(expect.arrayContaining(["30", "40", "50"]));
});
