// @vitest-environment node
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
