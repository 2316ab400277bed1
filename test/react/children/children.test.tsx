import { act, fireEvent, render } from "@testing-library/react";
import { scaleBand, scaleLinear, scaleUtc } from "d3-scale";
import { createRef, memo, StrictMode, useLayoutEffect, useState } from "react";
import { hydrateRoot } from "react-dom/client";
import { renderToStaticMarkup, renderToString } from "react-dom/server";
import { vi } from "vitest";
import {
  Axis,
  AxisError,
  AxisFrame,
  AxisFrameGroup,
  AxisThemeProvider,
  AxisTitle,
  Grid,
  PolarAxis,
  PolarFrame,
  useAxisFrame,
  usePlot,
} from "axiskit";
import { warningsDuring } from "../../support/warnings.js";

const x = scaleUtc().domain([new Date("2024-01-01"), new Date("2024-12-01")]);
const y = scaleLinear().domain([-3, 2870]);
const rate = scaleLinear().domain([0, 7.3]);
const size = { width: 500, height: 300 };

const mount = (element) => render(element, { wrapper: StrictMode });
const Own = (props) => <Axis {...props} />;
const OwnTitle = (props) => <AxisTitle {...props} />;

function Facts() {
  const { margin, scales } = usePlot();
  const facts = Object.values(scales).map((scale) => [scale.domain(), scale.range()]);
  return <g data-facts={JSON.stringify({ margin, facts })} />;
}
const factsOf = (page) => JSON.parse(page.querySelector("[data-facts]").dataset.facts);
const textsOf = (page, part = "labels") =>
  [...page.querySelectorAll(`[data-part=${part}] text`)].map((text) => text.textContent);

/** The plot, and what is painted where, in any order. */
function picture(page) {
  const marks = [...page.querySelectorAll("[data-axis] :is(text, path, rect)")].map((mark) => {
    const axis = mark.closest("[data-axis]");
    return axis.getAttribute("transform") + axis.getAttribute("aria-label") + mark.outerHTML;
  });
  return [page.querySelector("[data-facts]")?.dataset.facts, ...marks.sort()];
}
const mounted = (element) => picture(mount(element).container);
function served(element) {
  const page = document.createElement("div");
  page.innerHTML = renderToStaticMarkup(element);
  return picture(page);
}

describe("every spelling draws what `axes` draws", () => {
  const scales = { x, y, rate };
  const entries = [
    {
      scale: "x",
      orient: "bottom",
      markers: [{ value: "2024-05-05", label: "Launch", badge: true }],
    },
    { scale: "rate", orient: "left", alignTo: "y", title: "Rate" },
    { scale: "y", orient: "left", nice: true, grid: true, title: "Sales", format: (v) => `$${v}` },
  ];
  const frame = (children, axes?) => (
    <AxisFrame {...size} scales={scales} axes={axes}>
      {children}
      <Facts />
    </AxisFrame>
  );
  const itself = (from, entry) => ({
    ...entry,
    scale: from[entry.scale],
    alignTo: from[entry.alignTo],
  });
  const nested = (Root, Title, from = scales) =>
    entries.map(({ title, grid, ...entry }) => (
      <Root key={entry.scale} {...itself(from, entry)}>
        {grid && <Grid />}
        {title && <Title>{title}</Title>}
      </Root>
    ));
  const [first, second, third] = entries;
  const seen = {
    names: entries.map((entry) => <Axis key={entry.scale} {...entry} />),
    "scales, with nested parts": nested(Axis, AxisTitle),
    "a fragment, a group and a conditional": (
      <>
        {null}
        <Axis {...first} />
        <g>{entries.length && <Axis {...second} />}</g>
        <Axis {...third} />
      </>
    ),
  };
  const hidden = {
    wrappers: nested(Own, AxisTitle),
    "wrapped titles": nested(Axis, OwnTitle),
    "wrappers in wrappers": nested(Own, OwnTitle),
    "a function": (plot) => nested(Axis, AxisTitle, plot.scales),
    "a wrapper that stacks inside a seen axis": (
      <>
        <Axis {...first} />
        <Own {...second} />
        <Axis {...third} />
      </>
    ),
  };

  test.each(Object.entries({ ...seen, ...hidden }))("%s", (_, children) => {
    const error = vi.spyOn(console, "error");
    const warn = vi.spyOn(console, "warn");
    expect(mounted(frame(children))).toEqual(mounted(frame(null, entries)));
    expect([...error.mock.calls, ...warn.mock.calls]).toEqual([]);
  });

  test.each(Object.entries(seen))("%s, on a server", (_, children) => {
    expect(served(frame(children))).toEqual(served(frame(null, entries)));
  });

  test.each(Object.entries(hidden))(
    "%s: served with labels, and hydrated in silence",
    (_, children) => {
      const page = document.body.appendChild(document.createElement("div"));
      page.innerHTML = renderToString(frame(children));
      expect(page.querySelectorAll("[data-part=labels]")).toHaveLength(3);
      const error = vi.spyOn(console, "error");
      const onRecoverableError = vi.fn();
      let root;
      act(() => void (root = hydrateRoot(page, frame(children), { onRecoverableError })));
      expect([...error.mock.calls, ...onRecoverableError.mock.calls]).toEqual([]);
      expect(picture(page)).toEqual(mounted(frame(null, entries)));
      act(() => root.unmount());
    },
  );
});

afterEach(() => vi.restoreAllMocks());

const Chart = ({ children, scales = { x, y }, ...props }) => (
  <AxisFrame {...size} scales={scales} {...props}>
    {children}
    <Facts />
  </AxisFrame>
);

describe("an axis inside a component", () => {
  test("follows its own state, and gives its margin back when it goes", () => {
    let set;
    function Toggled() {
      const [props, setProps] = useState<object | undefined>({});
      useLayoutEffect(() => void (set = setProps), []);
      return props && <Axis scale={y} orient="left" {...props} />;
    }
    const { container } = mount(
      <Chart>
        <Toggled />
      </Chart>,
    );
    const plain = factsOf(container).margin.left;
    // More changes than a frame takes in a row.
    for (let i = 0; i < 12; i++) act(() => set({ title: `Title ${i}` }));
    expect(textsOf(container, "title")).toEqual(["Title 11"]);
    expect(factsOf(container).margin.left).toBeGreaterThan(plain + 10);
    act(() => set(undefined));
    expect(factsOf(container).margin.left).toBe(4);
  });

  test("stacks in the order in which it is written, after a reorder too", () => {
    const Fixed = memo(({ name }) => <Axis scale={name} orient="left" id={name} />);
    const chart = (names) => (
      <Chart scales={{ y, rate }}>
        {names.map((name) => (
          <Fixed key={name} name={name} />
        ))}
      </Chart>
    );
    const { container, rerender } = mount(chart(["y", "rate"]));
    const isInnermost = (id) =>
      container.querySelector(id).getAttribute("transform") === "translate(0.5,0.5)";
    expect([isInnermost("#y"), isInnermost("#rate")]).toEqual([true, false]);
    rerender(chart(["rate", "y"]));
    expect([isInnermost("#y"), isInnermost("#rate")]).toEqual([false, true]);
  });

  test("may change its format in the render that changes the kind of its scale", () => {
    const chart = (scale, format) => (
      <Chart scales={{ x: scale }}>
        <Own scale={scale} orient="bottom" format={format} />
      </Chart>
    );
    const { container, rerender } = mount(chart(x, (date) => `M${date.getUTCMonth()}`));
    rerender(chart(rate, (value) => value.toFixed(1)));
    expect(textsOf(container)[0]).toBe("0.0");
  });

  test("still throws for a mistake that only the frame can find", () => {
    vi.spyOn(console, "error").mockImplementation(() => {});
    const across = (
      <Chart>
        <Own scale={x} orient="bottom" />
        <Own scale={y} orient="left" alignTo={x} />
      </Chart>
    );
    expect(() => mount(across)).toThrow(AxisError);
  });

  test("takes the theme of a provider between it and the frame", () => {
    const { container } = mount(
      <Chart theme={{ axis: { labelColor: "red" } }}>
        <AxisThemeProvider theme={{ axis: { labelColor: "blue", labelFontSize: 20 } }}>
          <Axis scale={y} orient="left" />
        </AxisThemeProvider>
      </Chart>,
    );
    const labels = container.querySelector("[data-part=labels]");
    expect([labels.getAttribute("fill"), labels.getAttribute("font-size")]).toEqual(["red", "20"]);
    expect(factsOf(container).margin.left).toBeGreaterThan(55);
  });

  test("does not animate as it arrives", () => {
    const chart = (Root) => (
      <Chart>
        <Root scale={y} orient="left" nice transition={5000} />
      </Chart>
    );
    expect(mounted(chart(Own))).toEqual(mounted(chart(Axis)));
  });

  test("keeps its ref and its handlers", () => {
    const [ref, onItemClick] = [createRef<SVGGElement>(), vi.fn()];
    const { getByText } = mount(
      <Chart>
        <Own scale={y} orient="left" ref={ref} onItemClick={onItemClick} />
      </Chart>,
    );
    fireEvent.click(getByText("500"));
    expect(onItemClick.mock.calls[0][0].value).toBe(500);
    expect(ref.current.dataset.axis).toBe("left");
  });
});

test("a ref on an axis that the frame sees is no prop of its layout", async () => {
  const ref = createRef<SVGGElement>();
  const warnings = await warningsDuring((kit) =>
    mount(
      <kit.AxisFrame {...size} scales={{ y }}>
        <kit.Axis ref={ref} scale={y} orient="left" />
      </kit.AxisFrame>,
    ),
  );
  expect([warnings, ref.current.dataset.axis]).toEqual([[], "left"]);
});

describe("nothing loops", () => {
  let now = +new Date("2024-06-01");
  const clock = () => (now += 864e5);

  test("an inline format in a child function", () => {
    const draw = vi.fn(({ scales }) => (
      <Axis scale={scales.y} orient="left" format={(v) => `${v} kg`} />
    ));
    const { container } = render(<Chart>{draw}</Chart>);
    expect(textsOf(container)).toContain("500 kg");
    expect(draw.mock.calls.length).toBeLessThanOrEqual(2);
  });

  test("props that follow the clock, and an axis that is there only while it has no margin", () => {
    const { container } = mount(
      <Chart>
        {({ margin }) => (
          <>
            <Axis scale={x} orient="bottom" markers={[{ value: clock(), badge: true }]} />
            {margin.left < 30 && <Axis scale={y} orient="left" title="Sales" />}
          </>
        )}
      </Chart>,
    );
    expect(container.querySelector("[data-part=markers]")).not.toBeNull();
  });

  test("two hooks in a group, on a domain that ends now", () => {
    function Live() {
      const scales = { x: scaleUtc().domain([new Date("2024-01-01"), clock()]) };
      const { ref, axes } = useAxisFrame({
        ...size,
        scales,
        axes: [{ scale: "x", orient: "bottom" }],
      });
      return (
        <svg ref={ref}>
          <Axis {...axes[0]} />
        </svg>
      );
    }
    const { container } = mount(
      <AxisFrameGroup>
        <Live />
        <Live />
      </AxisFrameGroup>,
    );
    expect(container.querySelectorAll("[data-part=labels]")).toHaveLength(2);
  });
});

describe("what is laid out", () => {
  const layoutsOf = (element) => {
    const format = vi.fn(String);
    render(<svg>{element(format)}</svg>);
    return format.mock.calls.length;
  };
  const lone = { scale: scaleLinear([0, 10], [200, 0]), orient: "left", width: 300 } as const;

  test("an axis with a grid and a title inside it is laid out once", () => {
    const nested = (format) => (
      <Axis {...lone} format={format}>
        <Grid gridDash={[2, 2]} />
        <AxisTitle titleFontSize={20}>Size</AxisTitle>
      </Axis>
    );
    expect(layoutsOf(nested)).toBe(layoutsOf((format) => <Axis {...lone} format={format} />));
  });

  test("a second grid has the axis's props, and not the first grid's", () => {
    const { container } = mount(
      <svg>
        <Axis {...lone} gridColor="red">
          <Grid gridDash={[2, 2]} gridColor="blue" />
          <Grid values={[0]} />
        </Axis>
      </svg>,
    );
    const looks = [...container.querySelectorAll("[data-part=grid]")].map((grid) =>
      ["stroke", "stroke-dasharray"].map((name) => grid.getAttribute(name)),
    );
    expect(looks).toEqual([
      ["blue", "2,2"],
      ["red", null],
    ]);
  });

  test("the same format is no reason for a layout, and another one is", () => {
    const measureText = vi.fn((text) => text.length * 6);
    const withDigits = (digits) => (value) => `${+value.toFixed(digits)}`;
    const chart = (format) => (
      <Chart scales={{ y: scaleLinear().domain([0, 2]) }} measureText={measureText}>
        <Axis scale="y" orient="left" format={format} />
      </Chart>
    );
    const whole = withDigits(0);
    const { container, rerender } = mount(chart(whole));
    expect(textsOf(container)).toEqual(["0", "1", "2"]);
    measureText.mockClear();
    rerender(chart(whole));
    expect(measureText).not.toHaveBeenCalled();
    rerender(chart(withDigits(2)));
    expect(textsOf(container).length).toBeGreaterThan(3);
  });
});

describe("beside the axes", () => {
  const pathOf = (page, part) => page.querySelector(`[data-part=${part}] path`)?.getAttribute("d");
  const rowsOf = (page, part) => pathOf(page, part).match(/,[\d.]+/g);

  test.each([Axis, Own])("a grid gets the ticks of the axis on its scale", (Root) => {
    const { container } = mount(
      <Chart>
        <Grid scale={y} />
        <Root scale={y} orient="left" nice tickCount={3} />
      </Chart>,
    );
    expect(rowsOf(container, "grid")).toEqual(rowsOf(container, "ticks"));
  });

  test("a grid outlives a hidden axis", () => {
    const { container } = mount(
      <Chart scales={{ x, y, rate }} axes={[false]}>
        <Grid scale="y" />
        <Grid scale="rate" />
      </Chart>,
    );
    expect(container.querySelectorAll("[data-part=grid] path")).toHaveLength(1);
  });

  test("marks keep their state as an axis comes and goes", () => {
    const chart = (show) => (
      <Chart>
        <g>
          {show && <Axis scale={y} orient="left" />}
          <circle />
        </g>
      </Chart>
    );
    const { container, rerender } = mount(chart(false));
    const circle = container.querySelector("circle");
    rerender(chart(true));
    expect(container.querySelector("circle")).toBe(circle);
  });

  test("one scale can be both x and y", () => {
    const { container } = mount(
      <Chart scales={{ x: rate, y: rate }}>
        <Axis scale={rate} orient="left" nice />
        <Axis scale={rate} orient="bottom" />
      </Chart>,
    );
    expect(factsOf(container).facts.map(([domain]) => domain[1])).toEqual([7.3, 8]);
  });

  test("a frame with `axes` keeps no margin for a child, and a fixed margin holds", () => {
    vi.spyOn(console, "warn").mockImplementation(() => {});
    const child = <Axis scale="y" orient="left" />;
    expect(factsOf(mount(<Chart axes={[]}>{child}</Chart>).container).margin.left).toBe(4);
    expect(factsOf(mount(<Chart margin={{ left: 90 }}>{child}</Chart>).container).margin.left).toBe(
      90,
    );
  });

  test("a scale that is not the frame's keeps its own range", () => {
    const own = scaleLinear([0, 1], [10, 50]);
    const { container } = mount(
      <Chart margin={30}>
        <Axis scale={own} orient="top" />
      </Chart>,
    );
    expect(pathOf(container, "domain")).toBe("M10,0H50");
  });
});

test.each([
  [
    /keeps no margin for its children/,
    { axes: [] },
    ({ Axis }) => <Axis scale="y" orient="left" />,
  ],
  [/list it in the `scales`/, { margin: 50 }, ({ Axis }) => <Axis scale={rate} orient="left" />],
  [
    /only for its own scales/,
    {},
    ({ Axis }) => <Axis scale={scaleLinear([0, 99], [0, 200])} orient="left" />,
  ],
  [
    /inside its <Axis>/,
    {},
    ({ Axis, AxisTitle }) => (
      <>
        <Axis scale={y} orient="left" />
        <AxisTitle scale={y}>Sales</AxisTitle>
      </>
    ),
  ],
  [/has no axis/, {}, ({ Axis }) => <Axis scale={y} orient="left" alignTo={x} />],
  [
    /after the marks/,
    {},
    ({ Axis }) => (
      <>
        <Axis scale={y} orient="left" zindex={1} />
        <circle />
      </>
    ),
  ],
])("a warning says what to write: %s", async (advice, props, children) => {
  const warnings = await warningsDuring((kit) =>
    mount(
      <kit.AxisFrame {...size} scales={{ x, y }} {...props}>
        {children(kit)}
      </kit.AxisFrame>,
    ),
  );
  expect(warnings).toEqual([expect.stringMatching(advice)]);
});

describe("PolarAxis", () => {
  const month = scaleBand().domain(["Jan", "Feb", "March", "April", "May"]);
  const OwnPolar = (props) => <PolarAxis {...props} />;
  const frame = (children, axes?) => (
    <PolarFrame {...size} scales={{ month, rate }} axes={axes}>
      {children}
      {({ radius, point }) => <circle data-facts={[radius, point("May", 5)]} />}
    </PolarFrame>
  );
  const listed = frame(null, [
    { scale: "rate", orient: "radius", nice: true, grid: true, gridColor: "red", title: "mm" },
    { scale: "month", orient: "angle" },
  ]);
  const written = (Root) =>
    frame(
      <>
        <Root scale={rate} orient="radius" nice>
          <Grid gridColor="red" />
          <AxisTitle>mm</AxisTitle>
        </Root>
        <Root scale="month" orient="angle" />
      </>,
    );

  test("draws what `axes` draws, seen, wrapped and on a server", () => {
    const warn = vi.spyOn(console, "warn");
    expect(mounted(written(PolarAxis))).toEqual(mounted(listed));
    expect(mounted(written(OwnPolar))).toEqual(mounted(listed));
    expect(served(written(PolarAxis))).toEqual(served(listed));
    expect(warn).not.toHaveBeenCalled();
  });

  test("has its rings below the marks and its labels above them", () => {
    const { container } = mount(written(OwnPolar));
    const order = [
      ...container.querySelectorAll(
        "circle, [data-axis=radius] :is([data-part=grid], [data-part=labels])",
      ),
    ];
    expect(order.map((node) => node.dataset.part ?? "marks")).toEqual(["grid", "marks", "labels"]);
  });

  test("wrapped, it draws on a server too", () => {
    expect(renderToStaticMarkup(written(OwnPolar))).toMatch(/data-axis="radius".*>April</);
  });

  test("needs a polar frame, and one of its scales", () => {
    expect(() => renderToStaticMarkup(<PolarAxis scale={rate} orient="radius" />)).toThrow(
      /PolarFrame/,
    );
    expect(() => renderToStaticMarkup(frame(<PolarAxis scale={y} orient="radius" />))).toThrow(
      /`scales`/,
    );
  });
});
