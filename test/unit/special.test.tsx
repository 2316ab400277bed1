import { range } from "d3-array";
import { scaleBand, scaleLinear, scaleLog } from "d3-scale";
import { describe, expect, test, vi } from "vitest";
import { Axis, AxisError, scaleBroken, type AxisLine, type AxisText } from "axiskit";
import {
  draw,
  drawFrame,
  fitted,
  plain,
  shownTexts,
  steps,
  texts,
  utc,
  values,
} from "../support/axes.js";

const ORIENTS = ["bottom", "top", "left", "right"] as const;
const DAY = 864e5;

describe("minor ticks and grid", () => {
  const linear = scaleLinear([0, 100], [0, 400]);

  test.each(ORIENTS)("divide each step, on the %s", (orient) => {
    const layout = fitted(linear, {
      orient,
      tickCount: 5,
      minorTicks: 2,
      minorGrid: 2,
      minorTickColor: "red",
    });
    expect([values(layout.minorTicks), values(layout.minorGrid)]).toEqual(
      Array(2).fill([10, 30, 50, 70, 90]),
    );
    expect([
      layout.labels.length,
      layout.minorTicks[0].style.stroke,
      layout.ticks[0].style.stroke,
    ]).toEqual([6, "red", "#888"]);
  });

  test("the thirds of a quarter are its months", () => {
    const { minorTicks } = plain(utc("2024-01-01", "2024-04-01"), {
      tickCount: "quarter",
      minorTicks: 3,
    });
    expect(values(minorTicks)).toEqual([new Date("2024-02-01"), new Date("2024-03-01")]);
  });

  test("are 2 to 9 in each decade", () => {
    expect(values(fitted(scaleLog([1, 100], [0, 400]), { minorTicks: true }).minorTicks)).toEqual([
      ...range(2, 10),
      ...range(20, 100, 10),
    ]);
  });

  test("are the next smaller calendar unit", () => {
    const minors = (to: string, tickCount: "year" | "month" | "day") =>
      plain(utc("2024-01-01", to), { tickCount, minorTicks: true }).minorTicks.length;
    expect([
      minors("2026-01-01", "year"),
      minors("2024-03-01", "month"),
      minors("2024-01-03", "day"),
    ]).toEqual([22, 58, 46]);
  });

  test("drop out when too dense", () => {
    expect(plain(scaleLinear([0, 100], [0, 60]), { minorTicks: 5 }).minorTicks).toEqual([]);
  });

  test("have their own parts in the markup", () => {
    const { container } = draw(
      <Axis scale={linear} orient="left" width={9} minorTicks minorGrid />,
    );
    expect(
      container.querySelectorAll("[data-part=minor-ticks] path, [data-part=minor-grid] path"),
    ).toHaveLength(2);
  });
});

describe("groups", () => {
  const quarters = scaleBand(range(8), [0, 800]);
  const props = {
    format: (i: number) => `Q${(i % 4) + 1}`,
    groups: [(i: number) => 2023 + (i >> 2)],
    title: "T",
  };
  const split = (marks: (AxisLine | AxisText)[]) =>
    [marks.filter((mark) => "lines" in mark), marks.filter((mark) => "x2" in mark)] as const;

  test("are centred on their runs, with a separator, and are described", () => {
    const layout = fitted(quarters, props);
    const [names, separators] = split(layout.groups);
    expect(names).toMatchObject([
      { x: 200, lines: ["2023"] },
      { x: 600, lines: ["2024"] },
    ]);
    expect(separators).toMatchObject([{ x: 400, x2: 400 }]);
    expect(layout.description).toContain("grouped by 2023 and 2024");
  });

  test.each(ORIENTS)("tiers stack outward, and the title clears them, on the %s", (orient) => {
    const layout = plain(quarters, {
      ...props,
      orient,
      groups: [(i) => `H${((i >> 1) % 2) + 1}`, ...props.groups],
    });
    const [names] = split(layout.groups);
    const across = ({ bounds: b }: AxisText) =>
      (/top|bottom/.test(orient) ? [b.y1, b.y2] : [b.x1, b.x2]).map(Math.abs).sort((p, q) => p - q);
    const edges = [layout.labels[0], names[0], names[4], layout.title[0]].flatMap(across);
    expect(edges).toEqual([...edges].sort((a, b) => a - b));
    expect(layout.thickness).toBeCloseTo(edges[7]);
  });

  test("separators start beyond slanted labels", () => {
    const layout = fitted(scaleBand(range(8), [0, 300]), {
      format: (i) => `Longername${i}`,
      groups: [(i) => i >> 2],
    });
    const [, [separator]] = split(layout.groups);
    expect(layout.labels[0].angle).toBe(-45);
    expect(separator.y).toBeGreaterThan(layout.labels[4].bounds.y2);
  });

  test("a crowded tier is fitted by itself", () => {
    const [names] = split(
      plain(scaleBand(range(12), [0, 150]), { groups: [(i) => `Longername${i >> 1}`, () => "All"] })
        .groups,
    );
    expect(names.map(({ angle }) => angle)).toEqual([...Array(6).fill(-90), 0]);
  });
});

describe("alignTo", () => {
  const aligned = (
    left: number[],
    right: number[],
    alignTo = "left",
    props = {},
    otherProps = {},
  ) => {
    const scales = { left: scaleLinear().domain(left), right: scaleLinear().domain(right) };
    const frame = drawFrame({
      width: 500,
      height: 300,
      margin: { top: 0, bottom: 0 },
      scales,
      axes: [
        { scale: "right", orient: "right", alignTo, ...props },
        { scale: "left", orient: "left", ...otherProps },
      ],
    });
    const ticks = ["left", "right"].map((side) =>
      frame.container
        .querySelector(`[data-axis=${side}] [data-part=ticks] path`)
        ?.getAttribute("d")
        ?.match(/,[\d.]+/g)
        ?.sort(),
    );
    if (Object.keys({ ...props, ...otherProps }).length)
      expect(ticks[0]).toEqual(expect.arrayContaining(ticks[1]!));
    else expect(ticks[1]).toEqual(ticks[0]);
    expect(scales.right.domain()).toEqual(right);
    return {
      ...(frame.plot().scales as typeof scales),
      labels: shownTexts(frame.container.querySelector("[data-axis=right]")!),
    };
  };

  test("widens the domain until the zeros meet", () => {
    const { left, right } = aligned([-20, 80], [0, 4]);
    expect([right.domain(), left(0), right(0)]).toEqual([[-1, 4], 240, 240]);
  });

  test("gives round values where neither scale has a zero", () => {
    const { right, labels } = aligned([30, 90], [1013, 1037]);
    expect([right.domain(), labels[1]]).toEqual([[1010, 1040], "1,015"]);
  });

  test("takes a step that the format can state", () => {
    expect(aligned([0, 100], [0, 11], "left", { format: "d" }, { tickCount: 5 }).labels).toEqual([
      "0",
      "3",
      "6",
      "9",
      "12",
      "15",
    ]);
  });

  test.each([{ format: "d" }, { tickMinStep: 1 }])(
    "leaves ticks out rather than squash the marks for %o",
    (props) => {
      const { right, labels } = aligned([0, 1000], [0, 2], "left", props, { tickCount: 10 });
      expect([right.domain(), labels]).toEqual([
        [0, 2],
        ["0", "1", "2"],
      ]);
    },
  );

  test("shares the round ticks of an axis that keeps its ends", () => {
    expect(
      aligned([0, 97], [0, 7], "left", {}, { tickCount: 5, fit: { keepEnds: true } }).labels,
    ).toEqual(["0", "2", "4", "6", "8"]);
  });

  test("warns if the other scale leaves no room for the zeros to meet", () => {
    const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
    expect(aligned([0, 100], [-3, 4]).right.domain()[0]).toBeLessThanOrEqual(-3);
    expect(warn).toHaveBeenCalledWith(expect.stringContaining("alignTo"));
  });

  test.each(["nope", "right"])("%s is a mistake", (name) =>
    expect(() => aligned([0, 1], [0, 1], name)).toThrow(AxisError),
  );
});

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
    expect(layout.description).toContain("leaving out 100 to 900");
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

  test("a frame gives it a range", () => {
    const { plot } = drawFrame({
      width: 400,
      height: 300,
      scales: { y: cut },
      axes: [{ scale: "y", orient: "left" }],
    });
    expect((plot().scales.y as typeof cut)(0)).toBe(plot().height);
  });

  test("a band scale is a mistake", () =>
    expect(() => scaleBroken(scaleBand(), [])).toThrow(AxisError));
});

describe("crossAt", () => {
  const [bars, y] = [scaleBand(["a", "b"], [0, 400]), scaleLinear([-5, 5], [300, 0])];
  const at = (crossAt: object) => {
    const {
      y: origin,
      domain,
      labels,
      title,
    } = plain(bars, { title: "T", translate: 0, crossAt: { scale: y, ...crossAt } });
    return [origin + domain[0].y, origin + labels[0].y, title[0].y > 0];
  };

  test("moves the axis to a value, with its labels or without", () => {
    expect([at({}), at({ labels: "edge" }), at({ value: 99 })]).toEqual([
      [150, 157, true],
      [150, 307, true],
      [0, 7, true],
    ]);
  });
});
