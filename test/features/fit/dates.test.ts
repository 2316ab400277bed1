// @vitest-environment node
import { range } from "d3-array";
import { scaleBand, scaleLinear, scalePoint } from "d3-scale";
import { utcMonth } from "d3-time";
import { describe, expect, test } from "vitest";
import { fitted, steps, texts, utc, values } from "../../support/axes.js";

describe("fit on time axes", () => {
  test("a format of years gets ticks at years", () => {
    expect(texts(fitted(utc("2020-01-01", "2022-01-01"), { format: "%Y" }))).toEqual([
      "2020",
      "2021",
      "2022",
    ]);
    expect(texts(fitted(utc("2020-07-01", "2021-03-01"), { format: "%Y" }))).toEqual([
      "2020",
      "2021",
    ]);
  });

  test("the first label gives the time and the date", () => {
    expect(texts(fitted(utc("2024-03-05T10:55:01Z", "2024-03-05T10:55:59Z"))).slice(0, 2)).toEqual([
      "10:55:10 AM|Mar 5, 2024",
      "10:55:20 AM",
    ]);
  });

  test.each([600, 300, 150, 90])(
    "the year is under the first month and under January, on %i px",
    (length) => {
      for (const tickCount of [undefined, "month"] as const) {
        const labels = texts(fitted(utc("2022-10-01", "2023-04-01", length), { tickCount }));
        expect(labels.filter((label) => label.includes("|"))).toEqual([
          expect.stringMatching(/\|2022$/),
          "Jan|2023",
        ]);
      }
    },
  );

  test.each([undefined, 5, 7, { interval: "day", step: 3 }] as const)(
    "days are evenly spaced across a month's end (%o)",
    (tickCount) => {
      const { ticks } = fitted(utc("2020-07-25", "2020-08-08"), { tickCount });
      expect(new Set(steps(values(ticks).map(Number))).size).toBe(1);
    },
  );
});

test("an end is written down to the unit that states it", () => {
  const labels = texts(
    fitted(utc("2024-03-05T03:20Z", "2024-03-05T18:47Z"), { fit: { keepEnds: true } }),
  );
  expect([labels[0], labels[1], labels.at(-1)]).toEqual(["3:20 AM|Mar 5, 2024", "6 AM", "6:47 PM"]);
});

test("whole seconds have no fraction", () => {
  expect(texts(fitted(utc("2024-03-05T15:50:07Z", "2024-03-05T15:50:15Z", 800)))[1]).toBe(
    "3:50:08 PM",
  );
});

test("a format that comes round takes a step within its period, or else gets the date", () => {
  const week = (length: number) =>
    texts(fitted(utc("2024-01-01", "2024-01-08", length), { format: "%H:%M" }));
  expect(week(900).slice(0, 3)).toEqual(["00:00", "12:00", "00:00"]);
  expect(week(400).slice(0, 2)).toEqual(["00:00|Jan 1", "00:00|Jan 2"]);
});

test.each([
  ["month", 5, "2024-01-01", (date: Date) => 12 * date.getUTCFullYear() + date.getUTCMonth()],
  ["hour", 5, "2020-01-03", (date: Date) => +date / 36e5],
  ["minute", 25, "2020-01-01T04:00Z", (date: Date) => +date / 6e4],
] as const)("steps of several %ss are all equal", (interval, step, end, number) => {
  const { ticks } = fitted(utc("2020-01-01", end), { tickCount: { interval, step } });
  expect([...new Set(steps(ticks.map(({ datum }) => number(datum.value))))]).toEqual([step]);
});

test("on top, the months are by the axis and the years outside them", () => {
  const { labels } = fitted(utc("2022-10-01", "2023-04-01"), { orient: "top" });
  expect(texts({ labels }).slice(0, 4)).toEqual(["2022|Oct", "Nov", "Dec", "2023|Jan"]);
  expect([labels[0].datum.label, labels[0].bounds.y2]).toEqual(["Oct 2022", labels[1].bounds.y2]);
});

test("epoch milliseconds on a linear scale get calendar ticks", () => {
  const scale = scaleLinear([Date.UTC(2024, 0), Date.UTC(2024, 3)], [0, 300]);
  expect(texts(fitted(scale, { formatType: "utc" }))).toEqual(["Jan|2024", "Feb", "Mar", "Apr"]);
});

test("a format with the offset is not given it again", () => {
  const props = { timeZone: "Europe/Paris", format: "%H:%M %Z", tickCount: "hour" } as const;
  expect(texts(fitted(utc("2024-10-27T00:00Z", "2024-10-27T01:00Z"), props))).toEqual([
    "02:00 +0200",
    "02:00 +0100",
  ]);
});

test("months too narrow for their days still have minor ticks", () => {
  const { minorTicks } = fitted(utc("2024-01-01", "2024-07-01", 700), { minorTicks: true });
  expect(minorTicks.slice(0, 4).map(({ datum }) => datum.value.getUTCDate())).toEqual([
    8, 15, 22, 8,
  ]);
});

describe("dates as categories", () => {
  const days = (count: number, from = 0) =>
    range(count).map((day) => new Date(Date.UTC(2020, 0, 1 + from + day)));

  test("are labelled at the starts of months", () => {
    const shown = fitted(scalePoint(days(1000), [0, 800])).labels.map(({ datum }) =>
      datum.value.getUTCDate(),
    );
    expect([shown.length > 5, [...new Set(shown)]]).toEqual([true, [1]]);
  });

  test("keep their own text if they are strings, level and thinned", () => {
    const { labels } = fitted(
      scalePoint(
        days(100).map((day) => day.toISOString().slice(0, 10)),
        [0, 500],
      ),
    );
    expect(labels.length).toBeLessThan(10);
    expect(labels.map(({ lines, angle }) => [lines[0], angle])).toEqual(
      labels.map(({ datum }) => [datum.value, 0]),
    );
  });

  test("keep their labels as the domain slides", () => {
    const shownFrom = (from: number) =>
      values(fitted(scaleBand(days(60, from), [0, 500])).labels).map(Number);
    for (const from of range(10)) {
      const next = shownFrom(from + 1);
      expect(next).toEqual(expect.arrayContaining(shownFrom(from).slice(1)));
    }
  });
});

describe("centerPeriods", () => {
  const fit = { centerPeriods: true };

  test.each(["bottom", "top", "left", "right"] as const)(
    "puts each label between the ticks of its period, on the %s",
    (orient) => {
      const { labels, ticks } = fitted(utc("2023-01-01", "2024-01-01", 730), {
        orient,
        fit,
        tickRound: false,
      });
      const along = ({ x, y }: { x: number; y: number }) => (/top|bottom/.test(orient) ? x : y);
      expect([labels.length, ticks.length]).toEqual([12, 13]);
      labels.forEach((label, i) =>
        expect(along(label)).toBeCloseTo((along(ticks[i]) + along(ticks[i + 1])) / 2),
      );
    },
  );

  test("names a period that is mostly shown, and not a sliver", () => {
    expect(texts(fitted(utc("2024-01-10", "2024-05-03", 400), { fit }))).toEqual([
      "Jan|2024",
      "Feb",
      "Mar",
      "Apr",
    ]);
  });

  test.each([
    ["2024-01-07", "2024-01-25", ["Jan|2024"], [200]],
    ["2024-01-20", "2024-02-05", ["Jan|2024", "Feb"], [150, 350]],
  ])("from %s to %s, names each month in the middle of its part", (from, to, names, places) => {
    for (const tickCount of ["month", utcMonth] as const) {
      const layout = fitted(utc(from, to, 400), { fit, tickCount });
      expect([texts(layout), layout.labels.map(({ x }) => Math.round(x))]).toEqual([names, places]);
    }
  });

  test("takes the period from the format, in the axis's zone", () => {
    const scale = utc("2022-12-31T15:00Z", "2023-12-31T15:00Z", 365);
    const { labels } = fitted(scale, { fit, format: "Q%q", timeZone: "Asia/Tokyo" });
    expect(labels.map(({ lines, x }) => [lines[0], Math.round(x + 0.1)])).toEqual([
      ["Q1", 45],
      ["Q2", 136],
      ["Q3", 227],
      ["Q4", 319],
    ]);
  });
});

test("given dates that stand close thin to the first of each month", () => {
  const weekdays = range(1, 180)
    .map((day) => new Date(Date.UTC(2024, 0, day)))
    .filter((day) => day.getUTCDay() % 6);
  expect(texts(fitted(utc("2024-01-01", "2024-06-28", 300), { values: weekdays }))).toEqual([
    "Jan 1|2024",
    "Feb 1",
    "Mar 1",
    "Apr 1",
    "May 1",
    "Jun 3",
  ]);
});

test.each([undefined, "month"] as const)(
  "every month keeps its initial (tickCount: %s)",
  (tickCount) => {
    const format = (date: Date) => "JFMAMJJASOND"[date.getUTCMonth()];
    expect(
      texts(fitted(utc("2024-01-01", "2024-12-31", 900), { format, tickCount })).join(""),
    ).toBe("JFMAMJJASOND");
  },
);

describe("a format of fiscal years", () => {
  const format = (date: Date) => `FY${date.getUTCFullYear() + (date.getUTCMonth() >= 9 ? 1 : 0)}`;

  test.each(["2022-10-01", "2022-10-10"])("names the year that opens the axis on %s", (from) => {
    const layout = fitted(utc(from, "2024-10-15"), { format });
    expect(texts(layout)).toEqual(["FY2023", "FY2024", "FY2025"]);
  });

  test("names the first of many", () =>
    expect(texts(fitted(utc("2016-10-01", "2024-10-01"), { format }))[0]).toBe("FY2017"));
});
