import { scaleLinear, type ScaleLinear } from "d3-scale";
import { describe, expect, test, vi } from "vitest";
import { drawFrame, shownTexts } from "../support/axes.js";

/** A frame whose data change. Its y axis has the props `y`. */
function live(y: object, frame: object = {}) {
  const scalesOf = (xs: number[], ys: number[]) => ({
    x: scaleLinear().domain(xs),
    y: scaleLinear().domain(ys),
  });
  const view = drawFrame({
    width: 500,
    height: 300,
    scales: scalesOf([10, 20], [0, 93]),
    axes: [
      { scale: "x", orient: "bottom" },
      { scale: "y", orient: "left", ...y },
    ],
    ...frame,
  });
  return {
    ...view,
    axis: () => view.container.querySelector("[data-axis=left]")!,
    /** Gives the frame new data, and returns the domain that y then has. */
    show(xs: number[], ys: number[], more = {}) {
      view.update({ scales: scalesOf(xs, ys), ...more });
      return (view.plot().scales.y as ScaleLinear<number, number>).domain();
    },
  };
}

describe("steady", () => {
  const xs = [10, 20];

  test("the domain grows at once, and shrinks when the data take under half of it", () => {
    const { show } = live({ nice: true, steady: true });
    const tops = [70, 104, 93, 55, 48, 30, 20].map((top) => show(xs, [0, top])[1]);
    expect(tops).toEqual([100, 120, 120, 120, 50, 50, 20]);
  });

  test("each end is held, while the other grows", () => {
    const { show } = live({ nice: true, steady: true });
    expect(show(xs, [22, 118])).toEqual([0, 120]);
    expect(show(xs, [-8, 80])).toEqual([-25, 125]);
  });

  test("it lets go when anything but the data changes, and with no data", () => {
    const { show } = live({ nice: true, steady: true });
    expect(show(xs, [0, 58], { height: 310 })).toEqual([0, 60]);
    expect(show(xs, [], { height: 310 })).toEqual([]);
    expect(show(xs, [0, 38], { height: 310 })).toEqual([0, 40]);
  });

  test("it holds beside a `convert` that is written inline", () => {
    const axes = () => [
      { scale: "y", orient: "left", nice: true, steady: true },
      { scale: "y", orient: "right", convert: { to: (v) => 2 * v, from: (v) => v / 2 } },
    ];
    const { show } = live({}, { axes: axes() });
    expect(show(xs, [0, 60], { axes: axes() })).toEqual([0, 100]);
  });

  test("it holds while a margin shrinks", () => {
    const { show, plot } = live({ nice: true, steady: true });
    show([-9e12, 1e13 + 7], [0, 93]);
    show([1e13 + 1, 1e13 + 7], [0, 93]);
    const { right } = plot().margin;
    expect(show(xs, [0, 60])).toEqual([0, 100]);
    expect(plot().margin.right).toBeLessThan(right);
  });

  test("without `nice` it warns", () => {
    const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
    expect(live({ steady: true }).show(xs, [0, 58])).toEqual([0, 58]);
    expect(warn).toHaveBeenCalledWith(expect.stringContaining("`steady`"));
  });
});

describe("an axis whose data stand still", () => {
  test("is neither widened, laid out nor painted again", () => {
    const [format, renderLabel] = [vi.fn(String), vi.fn(() => <text />)];
    const { show } = live({ nice: true, grid: true, format, renderLabel });
    format.mockClear();
    renderLabel.mockClear();
    for (const from of [11, 12, 13]) show([from, 2 * from], [0, 93]);
    expect([format.mock.calls.length, renderLabel.mock.calls.length]).toEqual([0, 0]);
    show([13, 26], [0, 193]);
    expect(format).toHaveBeenCalled();
  });

  test.each([
    ["crossAt", { crossAt: { scale: "x", value: 15 } }],
    ["a reference", { offset: { scale: "x", value: 15, mult: -1 } }],
    ["an expression", { title: { signal: "'From ' + domain('x')[0]" } }],
    ["an encoding", { encode: { labels: { update: { dx: { scale: "x", value: 15 } } } } }],
    ["a theme", { theme: { axis: { tickSize: { signal: "domain('x')[0]" } } } }],
  ])("follows another scale that it reads through %s", (_, props) => {
    const margin = { margin: 50 };
    const { show, axis } = live(props, margin);
    const before = axis().outerHTML;
    show([14, 24], [0, 93]);
    const fresh = live(props, {
      ...margin,
      scales: { x: scaleLinear().domain([14, 24]), y: scaleLinear().domain([0, 93]) },
    });
    expect(axis().outerHTML).not.toBe(before);
    expect(axis().outerHTML).toBe(fresh.axis().outerHTML);
  });

  test("draws its grid anew when the plot narrows", () => {
    const { show, axis, plot } = live({ grid: true });
    const { width } = plot();
    show([1e6, 9e6], [0, 93]);
    expect(plot().width).toBeLessThan(width);
    expect(axis().querySelector("[data-part=grid] path")?.getAttribute("d")).toContain(
      `${plot().width}`,
    );
  });

  test("sees a list of values that was changed in place", () => {
    const values = [0, 50];
    const { show, axis } = live({ values });
    values.push(90);
    show([11, 21], [0, 93]);
    expect(shownTexts(axis())).toEqual(["0", "50", "90"]);
  });
});
