// @vitest-environment node
import { scaleBand, scaleLinear, scaleTime } from "d3-scale";
import { describe, expect, test } from "vitest";
import { fitted, instants, plain, steps, texts, utc, values } from "../../support/axes.js";

const HOUR = 36e5;

describe.each([false, true])("zones (fit: %s)", (fit) => {
  test("days start at the zone's midnight", () => {
    const layout = plain(utc("2024-03-01", "2024-03-04"), {
      fit,
      timeZone: "Asia/Kolkata",
      tickCount: "day",
      format: "%d %H:%M %Z",
    });
    expect(instants(layout)).toEqual(
      ["01", "02", "03"].map((day) => `2024-03-${day}T18:30:00.000Z`),
    );
    expect(texts(layout)[0]).toBe("02 00:00 +0530");
    expect(layout.description).toContain("March 1, 2024, 5:30 AM");
  });

  test("automatic ticks follow a 45-minute offset", () => {
    const layout = plain(utc("2024-03-01", "2024-03-02"), { fit, timeZone: "Pacific/Chatham" });
    expect(new Set(instants(layout).map((instant) => instant.slice(14, 16)))).toEqual(
      new Set(["15"]),
    );
  });

  test("a repeated hour has two ticks, and a skipped one none", () => {
    const hourly = (from: string, to: string) =>
      plain(utc(from, to), { fit, timeZone: "Europe/Paris", tickCount: "hour", format: "%H:%M" });
    const autumn = hourly("2024-10-26T23:00Z", "2024-10-27T02:00Z");
    expect(steps(values(autumn.ticks).map(Number))).toEqual([HOUR, HOUR, HOUR]);
    expect(texts(autumn)).toEqual(
      fit ? ["01:00", "02:00|UTC+2", "02:00|UTC+1", "03:00"] : ["01:00", "02:00", "02:00", "03:00"],
    );
    expect(texts(hourly("2024-03-31T00:00Z", "2024-03-31T02:00Z"))).toEqual([
      "01:00",
      "03:00",
      "04:00",
    ]);
  });

  test("a day with no midnight starts when the clocks jump", () => {
    const layout = plain(utc("2018-11-03", "2018-11-06"), {
      fit,
      timeZone: "America/Sao_Paulo",
      tickCount: "day",
    });
    expect(instants(layout)).toEqual([
      "2018-11-03T03:00:00.000Z",
      "2018-11-04T03:00:00.000Z",
      "2018-11-05T02:00:00.000Z",
    ]);
    expect(texts(layout)[1]).toMatch(/^Nov 0?4$/);
  });

  test("a date without a time is that day on a local scale", () => {
    const scale = scaleTime([new Date(2020, 1, 25), new Date(2020, 2, 12)], [0, 400]);
    const layout = plain(scale, { fit, values: ["2020-03-01", "2020-03-08"], format: "%-d %B %H" });
    expect(texts(layout)).toEqual(["1 March 00", "8 March 00"]);
  });
});

test("default labels tell the two 02:00s apart", () => {
  const layout = fitted(utc("2024-10-26T23:00Z", "2024-10-27T02:00Z", 280), {
    timeZone: "Europe/Paris",
  });
  expect(texts(layout)).toEqual(["1 AM|Oct 27, 2024", "2 AM|UTC+2", "2 AM|UTC+1", "3 AM"]);
});

test("week numbers get ticks where their weeks start", () => {
  expect(texts(fitted(utc("2024-01-01", "2024-02-01"), { format: "W%V" }))).toEqual([
    "W01",
    "W02",
    "W03",
    "W04",
    "W05",
  ]);
});

test("an encoded text gets a label of one line", () => {
  const encode = { labels: { update: { text: { signal: "upper(datum.label)" } } } };
  expect(texts(fitted(utc("2023-11-01", "2024-02-01", 300), { encode }))).toEqual([
    "NOVEMBER",
    "DECEMBER",
    "2024",
    "FEBRUARY",
  ]);
});

test("a missing date among categories leaves the others as they were", () => {
  const days = [null, new Date("2024-03-01"), new Date("2024-03-02")] as Date[];
  expect(texts(plain(scaleBand(days, [0, 300])))).toEqual(["null", "Mar 1, 2024", "Mar 2, 2024"]);
});

test("the description tells two equal clock times apart", () => {
  const { description } = plain(utc("2024-11-03T05:30Z", "2024-11-03T06:30Z"), {
    timeZone: "America/New_York",
  });
  expect(description).toMatch(/from .*1:30 AM UTC-4 to .*1:30 AM UTC-5$/);
});

test("a category at the start of time has no label", () => {
  expect(
    texts(plain(scaleBand([new Date(-8.64e15)], [0, 300]), { timeZone: "America/Lima" })),
  ).toEqual([]);
});

test("a format whose periods start on no round date gets ticks where they do start", () => {
  const fiscal = (date: Date) => `FY${date.getUTCFullYear() + (date.getUTCMonth() > 2 ? 1 : 0)}`;
  expect(texts(fitted(utc("2020-01-01", "2024-01-01"), { format: fiscal }))).toEqual([
    "FY2021",
    "FY2022",
    "FY2023",
    "FY2024",
  ]);
});

test("the datum of a label in two lines has it as one string", () => {
  const [{ datum, lines }] = fitted(utc("2023-11-01", "2024-04-01", 400)).labels;
  expect([datum.label, lines]).toEqual(["Nov 2023", ["Nov", "2023"]]);
});

test("years are written with the digits that they have", () => {
  expect(texts(fitted(utc("-012000-01-01", "0000-01-01", 250), { tickCount: 2 }))).toEqual([
    "-10000",
    "-5000",
    "0",
  ]);
});

test("a name may stand among dates, and a date may name a group", () => {
  const days = ["Start", new Date("2024-03-01"), new Date("2024-03-02")];
  const { labels, groups } = plain(scaleBand<string | Date>(days, [0, 300]), {
    groups: [() => new Date("2024-03-01")],
  });
  expect([texts({ labels }), groups[0].datum.label]).toEqual([
    ["Start", "Mar 1, 2024", "Mar 2, 2024"],
    "Mar 2024",
  ]);
});

test("hours as categories thin to the same hours of each day", () => {
  const hours = Array.from({ length: 72 }, (_, i) => new Date(i * HOUR));
  const shown = values(fitted(scaleBand(hours, [0, 340]), { timeZone: "UTC" }).labels).map(
    (date) => Number(date) / HOUR,
  );
  expect(shown).toEqual([0, 12, 24, 36, 48, 60]);
});

test("datetime reads a lone number as an instant", () => {
  const encode = {
    labels: { update: { text: { signal: "utcFormat(datetime(datum.value), '%Y')" } } },
  };
  expect(texts(plain(scaleLinear([0, 2e12], [0, 100]), { values: [1.6e12], encode }))).toEqual([
    "2020",
  ]);
});
