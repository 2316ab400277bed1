import { fireEvent, render, screen } from "@testing-library/react";
import { range } from "d3-array";
import {
  scaleBand,
  scaleLinear,
  scaleLog,
  scaleOrdinal,
  scalePoint,
  scaleRadial,
  scaleUtc,
} from "d3-scale";
import { renderToString } from "react-dom/server";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { AxisThemeProvider, PolarFrame } from "axiskit";
import { steps } from "../../support/axes.js";
import { drawPolar, linear, type Chart } from "./drawPolar.js";

const SKILLS = ["Speed", "Power", "Range", "Armour", "Stealth"];
const points = (names: string[]) => scalePoint().domain(names);
const between = (from: string, to: string) => scaleUtc().domain([new Date(from), new Date(to)]);
const degrees = (radians: number) => +((radians * 180) / Math.PI).toFixed(6);
const numbersIn = (path: string) => path.match(/-?[\d.]+/g)!.map(Number);
const HALF = { startAngle: -90, endAngle: 90 };

describe("the frame", () => {
  test("gives radians from twelve o'clock and pixels from the centre, on copies", () => {
    const [a, r] = [points(["N", "E", "S", "W"]), linear(0, 100)];
    const { scales, radius, innerRadius, point } = drawPolar(a, { r, innerRadius: 0.2 }).plot();
    expect(a.domain().map(scales.a).map(Number).map(degrees)).toEqual([0, 90, 180, 270]);
    expect(scales.r.range()).toEqual([innerRadius, radius]);
    expect(innerRadius).toBeCloseTo(0.2 * radius);
    expect(point("E", 50)).toEqual([expect.closeTo(0.6 * radius), expect.closeTo(0)]);
    expect(point("N")).toEqual([0, -radius]);
    expect([a.range(), r.range()]).toEqual([
      [0, 1],
      [0, 1],
    ]);
  });

  test("a value with no place is at the centre", () => {
    const { point } = drawPolar(points(SKILLS)).plot();
    for (const [angle, value] of [
      ["Luck", 5],
      ["Power", NaN],
      ["Power", undefined],
      ["Power", -20],
    ])
      expect(point(angle, value)).toEqual([0, 0]);
  });

  test("padding and rounding do not open a gap at the seam", () => {
    const bands = drawPolar(scaleBand().domain(SKILLS).padding(0.3).round(true)).plot().scales.a;
    expect(degrees(bands.step())).toBe(72);
    expect(degrees(drawPolar(points(SKILLS).padding(1)).plot().scales.a.step())).toBe(72);
    expect(
      degrees(
        drawPolar(linear(0, 360).rangeRound([0, 9]))
          .plot()
          .scales.a(20),
      ),
    ).toBe(20);
  });

  test("anticlockwise, a band's tick is where its point is", () => {
    const view = drawPolar(scaleBand().domain(SKILLS), { endAngle: -360 });
    const [x, y] = view.plot().point("Speed");
    expect(x).toBeLessThan(0);
    expect(numbersIn(view.lines("angle", "ticks")[0]).slice(0, 2)).toEqual([
      expect.closeTo(x, 1),
      expect.closeTo(y, 1),
    ]);
  });

  test("longer labels take only the room that they need", () => {
    const radiusWith = (names: string[]) => drawPolar(points(names)).plot().radius;
    expect(radiusWith(["a", "b", "c", "d"])).toBeGreaterThan(175);
    const radius = radiusWith(["a", "Responsibility", "c", "d"]);
    expect(radius).toBeGreaterThan(145);
    expect(radius).toBeLessThan(165);
  });

  test("half a circle fills a wide box", () => {
    const view = drawPolar(linear(0, 100), { ...HALF, width: 600, height: 300 });
    expect(view.plot().radius).toBeGreaterThan(250);
    expect(view.centre()[1]).toBeGreaterThan(270);
    expect(view.texts("radius")).toEqual(expect.arrayContaining(["0", "100"]));
  });

  test("a margin fixes the radius and the centre, whatever the labels", () => {
    for (const names of [SKILLS, ["a", "Responsibilities of the board", "c", "d"]]) {
      const view = drawPolar(points(names), { margin: 60 });
      expect([view.plot().radius, ...view.centre()]).toEqual([140, 200.5, 200.5]);
      expect(view.texts("angle")).toHaveLength(names.length);
    }
  });

  test("scales named a and r need no axis, and others are left alone", () => {
    const colour = scaleOrdinal(SKILLS, ["red"]);
    const scales = { a: linear(0, 4), r: linear(0, 1), colour };
    const plot = drawPolar(scales.a, { scales, axes: [] }).plot();
    expect(plot.point(1, 1)[0]).toBeCloseTo(plot.radius);
    expect(plot.scales.colour).toBe(colour);
  });

  test("renders on a server", () => {
    const html = renderToString(
      <PolarFrame scales={{ a: points(SKILLS) }} axes={[{ scale: "a", orient: "angle" }]} />,
    );
    expect(html).toContain('viewBox="0 0 640 300"');
    for (const skill of SKILLS) expect(html).toContain(`>${skill}</text>`);
  });
});

describe("the angle axis", () => {
  const labels = (...chart: Parameters<typeof drawPolar>) => drawPolar(...chart).texts("angle");

  test.each([
    [400, 30],
    [180, 45],
    [120, 90],
  ])("at %i px, a compass steps by %i", (size, step) => {
    expect(labels(linear(0, 360), { width: size, height: size })).toEqual(
      range(0, 360, step).map(String),
    );
  });

  test.each([
    [{ values: [0, 90, 360] }, ["0", "90"]],
    [{ values: [90, 360] }, ["90", "360"]],
    [{ tickCount: 4, fit: { keepEnds: true } }, ["0", "90", "180", "270"]],
  ])("the seam has one label with %j", (angleAxis, expected) => {
    const view = drawPolar(linear(0, 360), { angleAxis });
    expect(view.texts("angle")).toEqual(expected);
    expect(view.lines("angle", "grid")).toHaveLength(expected.length);
  });

  test("an arc has a label at each end", () => {
    const texts = labels(linear(0, 180), HALF);
    expect([texts[0], texts.at(-1)]).toEqual(["0", "180"]);
  });

  test.each([120, 200, 300, 900])("at %i px, hours divide the day", (size) => {
    for (const scale of [linear(0, 24), scaleBand<number>().domain(range(24))]) {
      const hours = labels(scale, { width: size, height: size }).map(Number);
      expect(hours[0]).toBe(0);
      expect(new Set(steps([...hours, 24])).size).toBe(1);
    }
  });

  test("a label that crowds the first across the seam gives way, and the step stays", () => {
    const years = labels(scaleBand<number>().domain(range(1950, 2021)), { width: 280 });
    expect([years[0], years.at(-1)]).toEqual(["1950", "2015"]);
  });

  test("a short name does not wrap, and one that wraps into its limit is not cut", () => {
    expect(labels(points(["上", "営業", "下", "法務"]), { width: 200 })).toContain("営業");
    expect(labels(points(["Human resources", "Legal"]), { angleAxis: { labelLimit: 55 } })).toEqual(
      ["Human|resources", "Legal"],
    );
  });

  test("a day names only its hours, in its zone", () => {
    const day = between("2024-03-01T15:00Z", "2024-03-02T15:00Z");
    expect(labels(day, { timeZone: "Asia/Tokyo", angleAxis: { tickCount: 4 } })).toEqual([
      "12 AM",
      "6 AM",
      "12 PM",
      "6 PM",
    ]);
  });

  test("a year names only its months, in its locale, and several years name themselves", () => {
    const months = labels(between("2024-01-01", "2025-01-01"), { locale: "fr" });
    expect([months.length, months[0], months[11]]).toEqual([12, "janv.", "déc."]);
    expect(labels(between("2021-01-01", "2024-01-01")).join()).toContain("2021");
  });

  test("labels are level, and anchored by their side", () => {
    drawPolar(points(["North", "East", "South", "West"]));
    const anchorOf = (name: string) =>
      screen.getByText(name).closest("[text-anchor]")!.getAttribute("text-anchor");
    expect(["North", "East", "South", "West"].map(anchorOf)).toEqual([
      "middle",
      "start",
      "middle",
      "end",
    ]);
    expect(document.querySelector("text[transform]")).toBeNull();
  });

  test("radial labels keep a long list, and none is upside down", () => {
    const names = range(60).map((i) => `Station ${i}`);
    expect(labels(points(names)).length).toBeLessThan(60);
    const { roots } = drawPolar(points(names), { angleAxis: { labelAngle: "radial" } });
    const angles = [...roots("angle")[0].querySelectorAll("text")].map((text) =>
      Number(/rotate\((.*)\)/.exec(text.getAttribute("transform") ?? "")?.[1] ?? 0),
    );
    expect(angles).toHaveLength(60);
    expect(angles.every((angle) => Math.abs(angle) <= 90)).toBe(true);
  });

  test("names wrap before they are cut, and a cut one keeps its whole text", () => {
    const names = ["Up", "Customer support operations", "Down", "Research and development"];
    expect(labels(points(names), { width: 280 }).map((text) => text.replaceAll("|", " "))).toEqual(
      names,
    );
    const cut = drawPolar(points(names), { width: 280, angleAxis: { fit: { wrap: false } } });
    expect(cut.texts("angle")[1]).toMatch(/^Custo.*…$/);
    expect(cut.container.querySelector("title")!.textContent).toBe(names[1]);
  });

  test.each([
    [218, 14],
    [160, 10],
  ])("the plot gives way before a name is left out (%i px, font %i)", (width, labelFontSize) => {
    const names = [
      "Customer satisfaction",
      "Operational efficiency",
      "Employee engagement",
      "Environmental sustainability",
      "Financial performance",
      "Product innovation",
    ];
    const chart = drawPolar(scaleBand().domain(names), {
      width,
      height: width,
      angleAxis: { labelFontSize },
    });
    expect(chart.texts("angle").map((text) => text.slice(0, 4))).toEqual(
      names.map((name) => name.slice(0, 4)),
    );
    expect(chart.plot().radius).toBeGreaterThan(width / 8);
  });

  test("thinning keeps the compass points, unless it is ruled out", () => {
    const compass = points("N NNE NE ENE E ESE SE SSE S SSW SW WSW W WNW NW NNW".split(" "));
    const small = { width: 100, height: 100 };
    expect(labels(compass, small)).toEqual("N NE E SE S SW W NW".split(" "));
    for (const angleAxis of [{ labelOverlap: false }, { fit: false }])
      expect(labels(compass, { ...small, angleAxis })).toEqual(compass.domain());
  });

  test("a negative padding puts labels inside, where they take no room", () => {
    const view = drawPolar(linear(0, 12), {
      angleAxis: { ticks: false, labelPadding: -6 },
      radiusAxis: { labels: false },
    });
    expect(view.plot().radius).toBeGreaterThan(194);
    expect(Number(screen.getByText("3").getAttribute("x"))).toBeLessThan(view.plot().radius);
  });
});

describe("the radius axis", () => {
  test.each([
    ["linear", linear(3, 87)],
    ["radial", scaleRadial().domain([0, 87])],
    ["log", scaleLog().domain([3, 870])],
  ])("nice widens a %s scale to rings that the marks share", (_, r) => {
    const view = drawPolar(points(SKILLS), { r, radiusAxis: { nice: true } });
    const values = view.texts("radius").map((text) => Number(text.replace(",", "")));
    const widened = view.plot().scales.r;
    expect(widened.domain()).toEqual([values[0], values.at(-1)]);
    expect(values.at(-1)).toBeGreaterThan(r.domain()[1]);
    expect(view.lines("radius", "grid").map((ring) => -numbersIn(ring)[1])).toEqual(
      values.slice(1).map((value) => expect.closeTo(widened(value), 1)),
    );
  });

  test("runs along its angle, and there meets the sides of a polygon", () => {
    const view = drawPolar(points(["a", "b", "c", "d"]), {
      gridShape: "polygon",
      radiusAxis: { angle: 135 },
    });
    const half = expect.closeTo(view.plot().radius / 2, 1);
    expect(numbersIn(view.lines("radius", "domain")[0])).toEqual([0, 0, half, half]);
  });

  test("its labels are haloed above the marks and its grid is below, unless zindex says", () => {
    const order = (chart?: Chart) => {
      const { container } = drawPolar(points(SKILLS), chart);
      const parts = "[data-marks], [data-axis=radius] :is([data-part=grid], [data-part=labels])";
      return [...container.querySelectorAll(parts)].map(
        (part) => part.getAttribute("data-part") ?? "marks",
      );
    };
    expect(order()).toEqual(["grid", "marks", "labels"]);
    expect(screen.getByText("40").parentElement!.getAttribute("paint-order")).toBe("stroke");
    expect(order({ radiusAxis: { zindex: 0 } })).toEqual(["grid", "labels", "marks"]);
    expect(order({ radiusAxis: { zindex: 1 } })).toEqual(["marks", "grid", "labels"]);
  });

  test("each spoke may have a scale of its own", () => {
    const view = drawPolar(points(SKILLS), {
      scales: { a: points(SKILLS), near: linear(0, 10), far: linear(0, 5000) },
      axes: [
        { scale: "a", orient: "angle" },
        { scale: "near", orient: "radius" },
        { scale: "far", orient: "radius", angle: 144 },
      ],
    });
    expect(view.texts("radius")).toEqual(expect.arrayContaining(["10", "4,000"]));
    expect(view.plot().scales.far(5000)).toBe(view.plot().radius);
  });
});

describe("the grid", () => {
  test("a polygon has its corners where the marks' points are", () => {
    const view = drawPolar(points(SKILLS), { gridShape: "polygon", radiusAxis: { values: [50] } });
    const corners = SKILLS.flatMap((skill) => view.plot().point(skill, 50));
    expect(view.lines("radius", "grid").map(numbersIn)).toEqual([
      corners.map((pixel) => expect.closeTo(pixel, 1)),
    ]);
  });

  test("two categories make no polygon, so their rings are round", () => {
    const view = drawPolar(points(["Yes", "No"]), { gridShape: "polygon" });
    expect(view.lines("radius", "grid")[0]).toMatch(/A.*Z$/);
  });

  test("spokes stop at the inner radius, and the rings of an arc are open", () => {
    const view = drawPolar(linear(0, 100), { ...HALF, innerRadius: 0.5 });
    const { radius } = view.plot();
    const [x, , x2] = numbersIn(view.lines("angle", "grid")[0]);
    expect([x, x2]).toEqual([expect.closeTo(-radius, 1), expect.closeTo(-radius / 2, 1)]);
    expect(view.lines("radius", "grid").join()).not.toContain("Z");
  });
});

describe("as on straight axes", () => {
  test("style props, themes, formats, encodings and titles apply", () => {
    const { container } = render(
      <AxisThemeProvider theme={{ axis: { gridColor: "teal", grid: true } }}>
        <PolarFrame
          scales={{ a: scaleLinear().domain([0, 360]), r: scaleLinear().domain([0, 1]) }}
          axes={[
            {
              scale: "a",
              orient: "angle",
              title: "Bearing",
              format: (value) => `${value.toFixed()}°`,
              encode: { labels: { update: { fill: { signal: "datum.value ? 'blue' : 'red'" } } } },
            },
            { scale: "r", orient: "radius", title: "Share", format: ".0%", gridDash: [2, 2] },
          ]}
        />
      </AxisThemeProvider>,
    );
    const attributeOf = (element: Element, name: string) =>
      element.closest(`[${name}]`)!.getAttribute(name);
    const rings = container.querySelector("[data-axis=radius] [data-part=grid] path")!;
    expect(["stroke", "stroke-dasharray", "fill"].map((name) => attributeOf(rings, name))).toEqual([
      "teal",
      "2,2",
      "none",
    ]);
    expect(["0°", "90°"].map((text) => attributeOf(screen.getByText(text), "fill"))).toEqual([
      "red",
      "blue",
    ]);
    for (const text of ["Bearing", "Share", "100%"])
      expect(screen.getAllByText(text)).toHaveLength(1);
  });

  test("each axis is described once, and has its id once", () => {
    drawPolar(points(SKILLS), { angleAxis: { title: "Skill" }, radiusAxis: { id: "score" } });
    expect(
      screen.getAllByRole("graphics-symbol").map((axis) => axis.getAttribute("aria-label")),
    ).toEqual([
      "Radial, linear scale from 0 to 100",
      "Skill. Angular, 5 categories: Speed, Power, Range, Armour, and Stealth",
    ]);
    expect(document.querySelectorAll("#score")).toHaveLength(1);
  });

  test("labels of both axes are buttons when there is a handler", () => {
    const onItemClick = vi.fn();
    drawPolar(points(SKILLS), { angleAxis: { onItemClick }, radiusAxis: { onItemClick } });
    for (const name of ["Range", "40"]) fireEvent.click(screen.getByRole("button", { name }));
    expect(onItemClick.mock.calls.map(([item]) => item.value)).toEqual(["Range", 40]);
  });
});

describe("mistakes and bad data", () => {
  function warnings(chart: Chart) {
    const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
    onTestFinished(() => warn.mockRestore());
    drawPolar(points(SKILLS), chart);
    return warn.mock.calls.flat();
  }

  test.each([
    [{ angleAxis: { labelFlush: true } }, /`labelFlush` has no effect on the angle axis/],
    [{ angleAxis: { nice: true } }, /`nice` has no effect on the angle axis/],
    [{ radiusAxis: { crossAt: { scale: "a" } } }, /`crossAt` has no effect on the radius axis/],
    [{ angleAxis: { labelColour: "red" } }, /Did you mean `labelColor`/],
    [{ innerRadius: 40 }, /share of the radius/],
    [{ startAngle: -Math.PI / 2, endAngle: Math.PI / 2 }, /degrees, not radians/],
  ])("%j warns", (chart, message) =>
    expect(warnings(chart)).toEqual([expect.stringMatching(message)]),
  );

  test("polar props do not warn", () => {
    expect(
      warnings({ angleAxis: { labelAngle: "radial" }, radiusAxis: { angle: 30, nice: true } }),
    ).toEqual([]);
  });

  test.each([
    [{ angleAxis: { orient: "bottom" } }, "orient"],
    [{ radiusAxis: { scale: "missing" } }, "scale"],
    [{ r: points(SKILLS) }, "scale"],
    [{ gridShape: "square" }, "gridShape"],
  ])("%j is refused", (chart, prop) => {
    const error = vi.spyOn(console, "error").mockImplementation(() => {});
    onTestFinished(() => error.mockRestore());
    expect(() => drawPolar(points(SKILLS), chart as Chart)).toThrow(
      expect.objectContaining({ prop, name: "AxisError" }),
    );
  });

  test.each([0, 1, 2])("%i categories are all labelled", (count) => {
    const names = SKILLS.slice(0, count);
    for (const scale of [points(names), scaleBand().domain(names)])
      expect(drawPolar(scale, { gridShape: "polygon" }).texts("angle")).toEqual(names);
  });
});

describe("an angle in radians", () => {
  const chart = { width: 180, height: 180 };

  test.each([
    [0, 2 * Math.PI, "0 π/4 π/2 3π/4 π 5π/4 3π/2 7π/4"],
    [0, 6.28, "0 π/4 π/2 3π/4 π 5π/4 3π/2 7π/4"],
    [-Math.PI, Math.PI, "−π −3π/4 −π/2 −π/4 0 π/4 π/2 3π/4"],
  ])("from %d to %d has even parts of the turn", (from, to, labels) => {
    const { texts, lines } = drawPolar(linear(from, to), chart);
    expect([texts("angle").join(" "), lines("angle", "grid").length]).toEqual([labels, 8]);
  });

  test("keeps those parts in the user's format", () => {
    const format = (radians: number) => `${Math.round((radians * 180) / Math.PI)}°`;
    const { texts } = drawPolar(linear(0, 2 * Math.PI), { ...chart, angleAxis: { format } });
    expect(texts("angle")).toEqual(range(0, 360, 45).map((degrees) => `${degrees}°`));
  });
});

test("a step that does not divide the turn leaves no sliver at the seam", () => {
  const { texts, lines } = drawPolar(linear(0, 365));
  expect([texts("angle").at(-1), lines("angle", "grid").length]).toEqual(["340", 18]);
});

test("dates on a polar axis are never cut", () => {
  const r = scaleUtc().domain([new Date("2024-01-01"), new Date("2024-01-02")]);
  const { texts } = drawPolar(linear(0, 360), { r, radiusAxis: { labelLimit: 40 } });
  expect(texts("radius").join()).toMatch(/^[^…]+$/);
});

test("a radar writes the zero at its centre once", () => {
  const axes = range(5).map((i) => ({ scale: "r", orient: "radius" as const, angle: 72 * i }));
  const zeros = (innerRadius: number) =>
    drawPolar(linear(0, 5), { axes, innerRadius })
      .texts("radius")
      .filter((text) => text === "0");
  expect([zeros(0).length, zeros(0.3).length]).toEqual([1, 5]);
});
