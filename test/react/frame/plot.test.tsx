import { act, fireEvent, render } from "@testing-library/react";
import { scaleBand, scaleLinear, scaleOrdinal } from "d3-scale";
import { memo, startTransition, StrictMode, Suspense, useState } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { Axis, AxisError, AxisFrame, exportSvg, Grid, PlotClip, usePlot } from "axiskit";
import { draw, shownTexts } from "../../support/axes.js";

const strict = { wrapper: StrictMode };

const Chart = ({ top = 100, children = null, axis = {}, ...props }) => (
  <AxisFrame
    width={400}
    height={200}
    scales={{
      x: scaleLinear().domain([0, 10]),
      y: scaleLinear().domain([0, top]),
      color: scaleOrdinal(["a"], ["red"]),
    }}
    axes={[
      { scale: "x", orient: "bottom", format: (value) => `${value}` },
      { scale: "y", orient: "left", ...axis },
    ]}
    {...props}
  >
    {children}
  </AxisFrame>
);

describe("usePlot", () => {
  function watch() {
    const plots = new Set();
    const Marks = memo(() => void plots.add(usePlot()));
    return { plots: () => [...plots], marks: <Marks /> };
  }

  test("gives what the child function gets", () => {
    const { plots, marks } = watch();
    let given;
    render(<Chart>{(plot) => ((given = plot), marks)}</Chart>);
    expect(plots().at(-1)).toBe(given);
  });

  test("keeps its identity through rebuilt scales, functions and restyled axes", () => {
    const { plots, marks } = watch();
    const { rerender } = render(<Chart>{marks}</Chart>, strict);
    const before = plots().length;
    rerender(<Chart className="other">{marks}</Chart>);
    rerender(<Chart axis={{ labelColor: "red" }}>{marks}</Chart>);
    expect(plots()).toHaveLength(before);
  });

  test("changes with a domain, and keeps the parts that have not", () => {
    const { plots, marks } = watch();
    const { rerender } = render(<Chart margin={40}>{marks}</Chart>, strict);
    rerender(
      <Chart margin={40} top={200}>
        {marks}
      </Chart>,
    );
    const [before, after] = plots().slice(-2);
    expect(after.scales.y.domain()).toEqual([0, 200]);
    expect(after.scales.x).toBe(before.scales.x);
    expect(after.margin).toBe(before.margin);
  });

  test("outside a frame, says where it belongs", () => {
    expect(() => renderToStaticMarkup(<PlotClip />)).toThrow(/inside an `AxisFrame`/);
  });
});

describe("inside a frame", () => {
  const gridOf = (root) => root.querySelector("[data-part=grid] path").getAttribute("d");

  test.each([{}, { nice: true }, { tickCount: 2 }])(
    "a Grid that names a scale has the lines of its axis with %o",
    (axis) => {
      const own = render(<Chart top={87} axis={{ ...axis, grid: true }} />).container;
      const { container } = render(
        <Chart top={87} axis={axis}>
          <Grid scale="y" />
        </Chart>,
        strict,
      );
      expect(gridOf(container)).toBe(gridOf(own));
    },
  );

  test("an Axis that names a scale takes the plot's size and the frame's locale", () => {
    const { container } = render(
      <Chart top={2000} margin={50} locale="de-DE">
        <Axis scale="y" orient="right" values={[1000]} />
      </Chart>,
    );
    const axis = container.querySelector("[data-axis=right]");
    expect([axis.getAttribute("transform"), shownTexts(axis)]).toEqual([
      "translate(300.5,0.5)",
      ["1.000"],
    ]);
  });

  test("an Axis with a scale of its own draws as it does anywhere", () => {
    const axis = <Axis scale={scaleLinear([0, 1], [0, 99])} orient="right" />;
    expect(renderToStaticMarkup(<Chart locale="de-DE">{axis}</Chart>)).toContain(
      renderToStaticMarkup(axis),
    );
  });

  test("PlotClip clips to the plot, and separate roots do not take each other's clip", () => {
    const page = document.createElement("div");
    page.innerHTML = [400, 500]
      .map((width) =>
        renderToStaticMarkup(
          <Chart width={width} margin={50}>
            <PlotClip />
          </Chart>,
        ),
      )
      .join("");
    const widths = [...page.querySelectorAll("[clip-path]")].map((group) =>
      page
        .querySelector(`${group.getAttribute("clip-path").slice(4, -1)} rect`)
        .getAttribute("width"),
    );
    expect(widths).toEqual(["300", "400"]);
  });
});

test("a render that never commits changes nothing", async () => {
  const never = new Promise(() => {});
  function Pending() {
    throw never;
  }
  function Page() {
    const [top, setTop] = useState(100);
    const widen = () => startTransition(() => setTop(5000));
    return (
      <Suspense>
        <Chart top={top} onClick={widen}>
          {top > 100 && <Pending />}
        </Chart>
      </Suspense>
    );
  }
  const { container, rerender } = render(<Page />, strict);
  const before = container.innerHTML;
  await act(async () => fireEvent.click(container.querySelector("svg")));
  await act(async () => rerender(<Page />));
  expect(container.innerHTML).toBe(before);
});

describe("a lone axis", () => {
  const props = {
    scale: scaleLinear([0, 40], [0, 400]),
    orient: "bottom",
    height: 99,
    tickCount: 4,
  } as const;

  test("draws a Grid inside a wrapper once, on a server too, and its own when that goes", () => {
    const Wrapped = ({ on }) => on && <Grid gridColor="red" />;
    const axis = (on) => (
      <Axis {...props} grid>
        <Wrapped on={on} />
      </Axis>
    );
    expect(renderToStaticMarkup(axis(true)).match(/data-part="grid"/g)).toHaveLength(1);
    const { container, rerender } = draw(<StrictMode>{axis(true)}</StrictMode>);
    const colors = () =>
      [...container.querySelectorAll("[data-part=grid]")].map((grid) =>
        grid.getAttribute("stroke"),
      );
    expect(colors()).toEqual(["red"]);
    rerender(<StrictMode>{axis(false)}</StrictMode>);
    expect(colors()).toEqual(["#ddd"]);
  });

  test("fades what renderLabel draws as it leaves", () => {
    vi.useFakeTimers({ toFake: ["requestAnimationFrame", "cancelAnimationFrame", "performance"] });
    onTestFinished(() => void vi.useRealTimers());
    const renderLabel = ({ value }, text) => <g id={`at${value}`}>{text}</g>;
    const axis = (from) => (
      <Axis
        {...props}
        scale={scaleLinear([from, from + 40], [0, 400])}
        transition={1000}
        renderLabel={renderLabel}
      />
    );
    const { container, rerender } = draw(axis(0));
    rerender(axis(10));
    act(() => vi.advanceTimersByTime(208));
    const leaving = container.querySelector("#at0");
    expect(Number(leaving.parentElement.getAttribute("opacity"))).toBeCloseTo(0.5, 1);
    expect(leaving.querySelector("[opacity]")).toBeNull();
  });

  test("lets the keyboard reach a category that a badge hides", () => {
    const { getByRole } = draw(
      <Axis
        orient="bottom"
        scale={scaleBand([..."abc"], [0, 400])}
        height={50}
        markers={[{ value: "b", badge: true }]}
        onItemClick={() => {}}
      />,
    );
    fireEvent.keyDown(getByRole("button", { name: "a" }), { key: "ArrowRight" });
    expect(document.activeElement).toBe(getByRole("button", { name: "b" }));
  });

  test("refuses a renderLabel that is no function", () => {
    expect(() => renderToStaticMarkup(<Axis {...props} renderLabel={<text />} />)).toThrow(
      /`renderLabel`.*Pass a function/,
    );
  });

  test("on a server, names the face that its widths are those of", () => {
    const fonts = (more) =>
      renderToStaticMarkup(<Axis {...props} title="T" {...more} />).match(
        /(?<=font-family=")[^",]*/g,
      );
    expect(fonts({})).toEqual(["Arial", "Arial"]);
    expect(fonts({ labelFont: "Georgia" })).toEqual(["Georgia", "Arial"]);
    expect(fonts({ measureText: () => 9 })).toEqual(["sans-serif", "sans-serif"]);
  });
});

test("a size of 100% has the default pixels on a server", () => {
  const markup = renderToStaticMarkup(<Chart width="100%" height="100%" />);
  expect(markup).toContain('width="100%" height="100%" viewBox="0 0 640 300"');
  expect(() => renderToStaticMarkup(<Chart height="50%" />)).toThrow(/`height` is "50%".*"100%"/);
});

test("exportSvg works in jsdom, and refuses what is not in the page", () => {
  const file = exportSvg(render(<Chart />).container.querySelector("svg"));
  expect(shownTexts(new DOMParser().parseFromString(file, "image/svg+xml"))).toContain("100");
  expect(() => exportSvg(null)).toThrow(AxisError);
});
