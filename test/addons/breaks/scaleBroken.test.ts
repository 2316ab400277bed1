import { range } from "d3-array";
import { scaleBand, scaleLinear, scaleLog } from "d3-scale";
import { describe, expect, test } from "vitest";
import { AxisError, scaleBroken, scaleBytes } from "axiskit";
import { drawFrame, fitted, plain, steps, texts, utc, values } from "../../support/axes.js";

const DAY = 864e5;

describe("scaleBroken", () => {
  const cut = scaleBroken(scaleLinear([0, 1000], [0, 412]), [
    [500, 900],
    [600, 100],
  ]);

  test("keeps its step where the labels on either side of a cut would collide", () => {
    expect(texts(fitted(cut))).toEqual(["0", "50", "900", "950", "1,000"]);
  });

  test("keeps its first label, and the year that a label beside a cut would have named", () => {
    expect(texts(fitted(scaleBroken(scaleLinear([0, 1000], [0, 330]), [[1, 800]])))[0]).toBe("0");
    expect(
      texts(
        fitted(scaleBroken(utc("2023-08-01", "2024-12-30", 800), [["2024-01-01", "2024-07-01"]])),
      ),
    ).toContain("Jul|2024");
  });

  test("reads days in its zone", () => {
    const timeZone = "America/New_York";
    const week = scaleBroken(
      utc("2024-03-07T05:00Z", "2024-03-12T04:00Z", 400),
      [["2024-03-09", "2024-03-11"]],
      { gap: 0, timeZone },
    );
    expect(texts(fitted(week, { timeZone }))).toEqual([
      "Thu 7|Mar 2024",
      "Fri 8",
      "Mon 11",
      "Tue 12",
    ]);
  });

  test("is described as the kind of scale that it cuts", () => {
    expect(plain(scaleBroken(scaleLog([1, 1e6], [0, 400]), [[100, 1e4]])).description).toContain(
      "logarithmic",
    );
  });

  test("merges its intervals, inverts and copies", () => {
    expect([0, 100, 900, 1000].map(cut)).toEqual([0, 200, 212, 412]);
    for (const value of [0, 40, 500, 950]) expect(cut.invert(cut(value))).toBeCloseTo(value);
    expect([cut.copy().range([412, 0])(100), cut(100)]).toEqual([212, 200]);
  });

  test.each([false, true])("draws a break mark and no tick inside (fit: %s)", (fit) => {
    const layout = plain(cut, { fit, minorTicks: true });
    expect(
      values([...layout.ticks, ...layout.minorTicks]).filter(
        (value) => Number(value) > 100 && Number(value) < 900,
      ),
    ).toEqual([]);
    expect(texts(layout)).toEqual(expect.arrayContaining(["0", "1,000"]));
    expect(layout.domain.filter(({ y, y2 }) => y !== y2)).toHaveLength(2);
    expect(layout.description).toContain("Leaves out 100 to 900");
  });

  test("with no gap, weekdays follow one another", () => {
    const layout = fitted(
      scaleBroken(utc("2024-03-07", "2024-03-12"), [["2024-03-09", "2024-03-11"]], { gap: 0 }),
    );
    expect(texts(layout).map((text) => text.slice(0, 3))).toEqual(["Thu", "Fri", "Mon", "Tue"]);
    expect([steps(layout.labels.map(({ x }) => x)), layout.domain.length]).toEqual([
      [200, 200, 200],
      1,
    ]);
  });

  test("trading hours are labelled by day, however many there are", () => {
    const open = Date.UTC(2000, 0, 3, 9, 30);
    const close = open + 6.5 * 36e5;
    const nights = range(5000).map((day) => [close + day * DAY, open + (day + 1) * DAY]);
    const over = (days: number) =>
      texts(
        fitted(
          scaleBroken(utc("2000", "2001").domain([open, close + days * DAY]), nights, { gap: 0 }),
        ),
      );
    expect(over(3)).toEqual(["Mon 3|Jan 2000", "Tue 4", "Wed 5", "Thu 6"]);
    expect(over(4999)).toEqual(range(2002, 2013, 2).map(String));
  });

  test.each([150, 300, 500, 900])(
    "each of two sessions starts with its date, on %i px",
    (length) => {
      const days = utc("2024-03-04T09:30Z", "2024-03-05T16:00Z", length);
      const layout = fitted(
        scaleBroken(days, [["2024-03-04T16:00Z", "2024-03-05T09:30Z"]], { gap: 0 }),
      );
      const dated = layout.labels.filter(({ lines }) => lines.length > 1);
      expect(texts({ labels: dated })).toEqual(["9:30 AM|Mar 4, 2024", "9:30 AM|Mar 5"]);
      expect(dated.map(({ x }) => x)).toEqual([0, length / 2]);
    },
  );

  test("an empty time domain draws nothing, and takes dates later", () => {
    const empty = scaleBroken(utc("2024", "2025", 400).domain([]), [
      ["2024-01-02", new Date("2024-01-05")],
    ]);
    expect([fitted(empty).ticks, plain(empty).ticks]).toEqual([[], []]);
    empty.domain([new Date("2024-01-01"), new Date("2024-01-09")]);
    expect([empty.invert(0), texts(fitted(empty))[1]]).toEqual([new Date("2024-01-01"), "Jan 5"]);
  });

  test("has minor ticks in the units of the scale that it cuts", () => {
    const bytes = scaleBroken(scaleBytes([0, 4096], [0, 600]), [[1100, 3000]]);
    const minor = values(fitted(bytes, { minorTicks: true }).minorTicks) as number[];
    expect(minor.length).toBeGreaterThan(5);
    expect(minor.filter((value) => value % 32 || (value > 1100 && value < 3000))).toEqual([]);
  });

  test("a frame gives it a range", () => {
    const { plot } = drawFrame({
      width: 400,
      height: 300,
      scales: { y: cut },
      axes: [{ scale: "y", orient: "left" }],
    });
    expect((plot().scales.y as typeof cut)(0)).toBe(plot().height);
  });

  test("a copy takes a domain of its own", () => {
    const zoomed = cut.copy().domain([50, 950]);
    expect([50, 100, 900, 950].map(zoomed)).toEqual([0, 200, 212, 412]);
    expect([cut.domain(), cut(50)]).toEqual([[0, 1000], 100]);
  });

  test("a pan past either end skips the cuts that are there", () => {
    const below = cut.copy().domain([0, 50]).range([0, 100]);
    expect([below.invert(200), below.invert(312), below(950)]).toEqual([100, 950, 312]);
    const above = cut.copy().domain([1000, 950]).range([0, 100]);
    expect([above.invert(200), above.invert(312), above(50)]).toEqual([900, 50, 312]);
  });

  test("a pan by pixels moves every day by as many, over weekends too", () => {
    const saturday = Date.UTC(2024, 0, 6);
    const weekends = range(20).map((i) => [saturday + 7 * i * DAY, saturday + (7 * i + 2) * DAY]);
    const days = scaleBroken(utc("2024-03-04", "2024-03-18", 1000), weekends, { gap: 0 });
    const day = new Date("2024-03-12");
    for (const shift of range(-1500, 1500, 50)) {
      const panned = days.copy().domain([shift, 1000 + shift].map(days.invert));
      expect(panned(day)).toBeCloseTo(days(day) - shift);
    }
  });

  test("zooms out of a log scale in its own space", () => {
    const decades = scaleBroken(scaleLog([1, 100], [0, 200]), [[1e3, 1e6]], { gap: 0 });
    expect(decades.invert(400) / 1e7).toBeCloseTo(1);
    expect(decades.invert(-300)).toBeCloseTo(1e-3, 9);
  });

  test("a band scale is a mistake", () =>
    expect(() => scaleBroken(scaleBand(), [])).toThrow(AxisError));
});
