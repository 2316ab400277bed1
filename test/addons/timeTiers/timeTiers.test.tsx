import { render } from "@testing-library/react";
import { scaleLinear, scaleUtc } from "d3-scale";
import { utcSaturday } from "d3-time";
import fc from "fast-check";
import { renderToStaticMarkup } from "react-dom/server";
import { Axis, AxisError, AxisFrame, AxisTitle, Grid, scaleBroken, TimeTiers } from "axiskit";
import { shownTexts, utc } from "../../support/axes.js";

const DAY = 864e5;

function served(element) {
  const page = document.createElement("div");
  page.innerHTML = renderToStaticMarkup(<svg>{element}</svg>);
  return page;
}
const header = (scale, props = {}) => served(<TimeTiers scale={scale} orient="top" {...props} />);
const rowsIn = (page) =>
  [...page.querySelectorAll("[data-part=tier]")].map((row) => shownTexts(row));
const rowsOf = (scale, props?) => rowsIn(header(scale, props));
const placeOf = (page, name) =>
  +[...page.querySelectorAll("text")].find((text) => text.textContent === name).getAttribute("x");

test.each([
  [
    "2026-01-05T09:00Z",
    "2026-01-05T09:00:30Z",
    ["9:00:00 AM", "9:00:05 AM"],
    ["Monday, January 5, 2026"],
  ],
  ["2026-01-05T09:00Z", "2026-01-05T09:45Z", ["9:00 AM", "9:05 AM"], ["Monday, January 5, 2026"]],
  ["2026-01-05T09:00Z", "2026-01-05T11:00Z", ["9:00 AM", "9:15 AM"], ["Monday, January 5, 2026"]],
  ["2026-01-05T08:00Z", "2026-01-05T12:00Z", ["8 AM", "9 AM"], ["Monday, January 5, 2026"]],
  ["2026-01-29", "2026-02-05", ["Thu 29", "Fri 30"], ["January 2026", "February 2026"]],
  ["2026-01-01", "2026-02-01", ["1", "2"], ["January 2026"]],
  ["2026-01-04", "2026-03-29", ["Jan 4", "Jan 11"], ["January 2026", "February 2026"]],
  ["2025-07-01", "2026-12-01", ["Jul", "Aug"], ["2025", "2026"]],
  ["2022-01-01", "2027-01-01", ["Q1", "Q2"], ["2022", "2023"]],
  ["2015-01-01", "2030-01-01", ["2015", "2016"], ["2010–2019", "2020–2029"]],
  ["1800-01-01", "2000-01-01", ["1800", "1810"], ["1800–1899", "1900–1999"]],
])("from %s to %s, the rows start with %j and %j", (from, to, inner, outer) => {
  const rows = rowsOf(utc(from, to));
  expect(rows.map((names) => names.slice(0, 2))).toEqual([inner, outer]);
});

test("a row takes the longest wording that fits", () => {
  const firstAt = (length) =>
    rowsOf(utc("2026-01-01", "2026-07-01", length), { tiers: ["month"] })[0][0];
  expect([600, 360, 170, 100].map(firstAt)).toEqual(["January 2026", "Jan 2026", "Jan", "J"]);
});

test("a name stands in the middle of the part of its cell that is in view", () => {
  const page = header(utc("2026-01-22", "2026-02-21"));
  expect([placeOf(page, "January 2026"), placeOf(page, "February 2026")]).toEqual([100, 400]);
});

test("weeks follow the locale or ISO, and cross months whole", () => {
  const scale = utc("2025-12-22", "2026-01-19");
  expect(rowsOf(scale, { tiers: ["week", "month"] })[0].slice(0, 3)).toEqual([
    "Dec 21",
    "Dec 28",
    "Jan 4",
  ]);
  expect(rowsOf(scale, { tiers: ["week", "month"], locale: "de-DE" })).toEqual([
    ["22. Dez.", "29. Dez.", "5. Jan.", "12. Jan."],
    ["Dezember 2025", "Januar 2026"],
  ]);
  const page = header(scale, { tiers: ["day", "isoWeek", "month"] });
  expect(rowsIn(page)[1]).toEqual(["Week 52", "Week 1", "Week 2", "Week 3"]);
  expect(placeOf(page, "Week 1")).toBe(225);
});

test("no week's number makes a false date with the month above it", () => {
  const weeks = (from, to, length, props?) =>
    rowsOf(utc(from, to, length), { tiers: ["week", "month"], ...props })[0];
  expect(weeks("2019-03-17", "2019-04-21", 140)).toEqual(["17", "24", "3/31", "7", "14"]);
  expect(weeks("2019-03-17", "2019-04-21", 140, { locale: "de-DE" })[2]).toBe("1");
  expect(weeks("2019-03-17", "2019-04-21", 90)).toEqual(["17", "24", "7", "14"]);
  expect(weeks("2019-04-01", "2019-04-28", 110)[0]).toBe("3/31");
  // Five days of June have no room for its name.
  expect(weeks("2019-06-26", "2019-07-29", 100, { locale: "en-GB" })[0]).toBe("1");
});

test.each([
  ["vi-VN", "1 2 3 4 5 6 7 8 9 10 11 12"],
  ["es-ES", "E F M A M J J A S O N D"],
])("%s has its own narrow months", (locale, names) => {
  const rows = rowsOf(utc("2026-01-01", "2027-01-01", 202), { locale, tiers: ["month", "year"] });
  expect(rows[0].join(" ")).toBe(names);
});

test("another library's pattern is set aside, with a warning that gives ours", () => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  const scale = utc("2026-01-01", "2026-07-01");
  expect(rowsOf(scale, { format: { month: "MMM" } })).toEqual(rowsOf(scale));
  expect(warn.mock.calls.join()).toMatch(/`format.month` is "MMM".*"%b"/);
  warn.mockRestore();
});

test("a fiscal year is named for the year in which it ends, unless a format says otherwise", () => {
  const scale = utc("2026-01-01", "2027-01-01");
  const fiscal = { tiers: ["quarter", "year"], yearStart: 4 };
  expect(rowsOf(scale, fiscal)).toEqual([
    ["Q4", "Q1", "Q2", "Q3"],
    ["FY2026", "FY2027"],
  ]);
  const format = {
    quarter: "%b",
    year: (start, end) => `${start.getUTCFullYear()}/${end.getUTCFullYear() % 100}`,
  };
  expect(rowsOf(scale, { ...fiscal, format })).toEqual([
    ["Jan", "Apr", "Jul", "Oct"],
    ["2025/26", "2026/27"],
  ]);
  expect(rowsOf(scale, { tiers: ["quarter"], yearStart: 2 })[0][1]).toBe("Q1 FY2027");
});

test("cells follow the zone and its clock changes", () => {
  const timeZone = "Europe/Paris";
  expect(rowsOf(utc("2024-10-26T23:00Z", "2024-10-27T03:00Z"), { timeZone })[0]).toEqual([
    "1 AM",
    "2 AM UTC+2",
    "2 AM UTC+1",
    "3 AM",
  ]);
  const page = header(utc("2024-03-30T23:00Z", "2024-04-01T22:00Z", 470), {
    timeZone,
    tiers: ["day"],
  });
  expect(placeOf(page, "Sunday, March 31, 2024")).toBe(115);
});

test("a day that a broken scale cuts out has no cell", () => {
  const whole = utc("2026-01-01", "2026-01-08");
  const weekends = utcSaturday
    .range(...whole.domain())
    .map((day) => [day, new Date(+day + 2 * DAY)]);
  expect(rowsOf(scaleBroken(whole, weekends, { gap: 0 }), { tiers: ["day", "month"] })[0]).toEqual([
    "Thu 1",
    "Fri 2",
    "Mon 5",
    "Tue 6",
    "Wed 7",
  ]);
});

test("a cut of thousands of years is passed over, and one of everything is not made", () => {
  const whole = utc("2026-01-01", "9026-01-02");
  const cut = (from, to) => scaleBroken(whole, [[from, to]], { gap: 0 });
  expect(rowsOf(cut("2026-01-02", "9026-01-01"))[1].join()).toMatch(/2026.*9026/);
  expect(rowsOf(cut("2026-01-01", "9026-01-02"))).toEqual(rowsOf(whole));
});

test("whatever the view, names keep apart and inside it, tell the year, and hold still in a pan", () => {
  const views = fc.record({
    start: fc.integer({ min: 0, max: 2e12 }),
    span: fc.double({ min: 4, max: 13, noNaN: true }).map((power) => Math.round(10 ** power)),
    length: fc.integer({ min: 140, max: 1200 }),
    timeZone: fc.constantFrom("UTC", "America/Santiago", "Australia/Lord_Howe"),
    yearStart: fc.constantFrom(1, 1, 4, 10),
  });
  const measureText = (text) => 6 * text.length;
  fc.assert(
    fc.property(views, ({ start, span, length, ...props }) => {
      const at = (from) =>
        header(scaleUtc([from, from + span], [0, length]), { ...props, measureText });
      const page = at(start);
      const rows = [...page.querySelectorAll("[data-part=tier]")];
      expect([2, 3]).toContain(rows.length);
      expect(rowsIn(page).flat().join(" ")).toMatch(/\d{4}/);
      for (const row of rows) {
        const edges = [...row.querySelectorAll("text")].flatMap((text) =>
          [-0.5, 0.5].map((side) => +text.getAttribute("x") + side * measureText(text.textContent)),
        );
        const all = [0, ...edges, length];
        expect(all).toEqual([...all].sort((a, b) => a - b));
      }
      const rowNames = (drawn) =>
        drawn.querySelector("[data-axis]").getAttribute("aria-label").split("Rows of")[1];
      expect(rowNames(at(start + Math.round(span / 3)))).toBe(rowNames(page));
    }),
    { seed: 1, numRuns: 150 },
  );
});

describe("in a frame", () => {
  const x = scaleUtc().domain([new Date("2026-01-01"), new Date("2026-01-15")]);
  const frame = (children, props = {}) => (
    <AxisFrame width={600} height={400} scales={{ x }} {...props}>
      {children}
      {({ margin }) => <desc>{JSON.stringify(margin)}</desc>}
    </AxisFrame>
  );
  const marginOf = (page) => JSON.parse(page.querySelector("desc").textContent);

  test.each(["top", "bottom", "left", "right"])(
    "it has its margin at the %s, on a server too",
    (orient) => {
      const chart = frame(
        <TimeTiers scale={x} orient={orient} tiers={["day", "isoWeek", "month"]} />,
      );
      expect(marginOf(served(chart))).toEqual({
        top: 4,
        right: 4,
        bottom: 4,
        left: 4,
        [orient]: 65,
      });
      expect(marginOf(render(chart).container)[orient]).toBe(65);
    },
  );

  test("it has its margin beside `axes`, and stacks outside an axis", () => {
    const alone = marginOf(served(frame(<TimeTiers scale="x" orient="top" />, { axes: [] }))).top;
    const stacked = frame(
      <>
        <Axis scale={x} orient="top" />
        <TimeTiers scale={x} orient="top" />
      </>,
    );
    expect(alone).toBe(45);
    expect(marginOf(served(stacked)).top).toBeGreaterThan(alone + 20);
  });

  test("a shallow margin lowers the rows, and then keeps the outer one", () => {
    const within = (top) =>
      rowsIn(served(frame(<TimeTiers scale={x} orient="top" />, { margin: { top } })));
    expect(within(30)).toHaveLength(2);
    expect(within(18)).toEqual([["January 2026"]]);
  });

  test("a grid has a line between each two cells: its own, one inside it and one beside it", () => {
    const tiers = (props?) => <TimeTiers scale={x} orient="top" {...props} />;
    for (const children of [
      tiers({ grid: true }),
      tiers({ children: <Grid /> }),
      <>
        {tiers()}
        <Grid scale={x} />
      </>,
    ]) {
      const paths = served(frame(children)).querySelectorAll("[data-part=grid] path");
      expect([...paths].map((path) => path.getAttribute("d").match(/M/g).length)).toEqual([13]);
    }
  });

  test.each([[[]], [[NaN, NaN]], [[0, 0]], [[-8.6e15, 8.6e15]]])(
    "the domain %j draws",
    (domain) => {
      const scales = { x: scaleUtc().domain(domain) };
      const page = served(frame(<TimeTiers scale="x" orient="top" grid />, { scales }));
      expect(page.innerHTML).not.toContain("NaN");
      expect(marginOf(page).top).toBe(45);
    },
  );
});

test("it takes the theme, and is described", () => {
  const theme = { axis: { labelColor: "teal", labelAngle: -45, tickColor: "pink" } };
  const page = header(utc("2026-01-01", "2026-01-15"), { theme });
  expect(page.querySelector("[data-part=tier] [data-part=labels]").getAttribute("fill")).toBe(
    "teal",
  );
  expect(page.querySelector("[data-part=tier] [data-part=ticks]").getAttribute("stroke")).toBe(
    "pink",
  );
  expect(page.innerHTML).not.toContain("rotate");
  expect(page.querySelector("[data-axis]").getAttribute("aria-label")).toMatch(
    /January 1, 2026 to January 15, 2026. Rows of days and months$/,
  );
});

test.each([
  { scale: scaleLinear([0, 1], [0, 100]) },
  { tiers: ["days"] },
  { tiers: "day" },
  { yearStart: 0 },
  { format: "%b" },
  { format: { months: "%b" } },
])("%j is refused by name", (props) => {
  const draw = () => header(utc("2026-01-01", "2026-01-15"), props);
  expect(draw).toThrow(AxisError);
  expect(draw).toThrow(`\`${Object.keys(props)[0]}\``);
});

test("a title stands beyond the rows, and the frame keeps its room", () => {
  const x = utc("2026-01-01", "2026-04-01");
  const page = served(
    <AxisFrame scales={{ x }}>
      <TimeTiers scale={x} orient="top">
        <AxisTitle>Plan</AxisTitle>
      </TimeTiers>
    </AxisFrame>,
  );
  const baseline = +page.querySelector("[data-part=title] text").getAttribute("y");
  const margin = parseFloat(page.querySelector("g").getAttribute("transform").split(",")[1]);
  expect(baseline).toBeLessThan(-40);
  expect(margin + baseline).toBeGreaterThan(11);
});
