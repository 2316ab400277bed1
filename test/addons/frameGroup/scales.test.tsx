import { fireEvent, render } from "@testing-library/react";
import { scaleLinear, scaleUtc } from "d3-scale";
import { StrictMode, useState } from "react";
import { describe, expect, test } from "vitest";
import { Axis, AxisFrame, AxisFrameGroup, AxisZoom, editorialTheme, minimalTheme } from "axiskit";
import { nextFrame } from "../gestures/charts.js";
import { shownTexts } from "../../support/axes.js";

const linear = (...domain) => scaleLinear().domain(domain);

/** A frame with an axis on `x`, unless `axis` is left out. */
const Panel = ({ x, axis = undefined, children = null, scales = {}, ...props }) => (
  <AxisFrame width={500} height={150} scales={{ x, ...scales }} {...props}>
    {axis && <Axis scale={x} orient="bottom" {...axis} />}
    {children}
    {({ scales: { x }, margin }) => (
      <desc>
        {JSON.stringify({ domain: x.domain(), pixels: x.range().map((end) => end + margin.left) })}
      </desc>
    )}
  </AxisFrame>
);

const Group = ({ children }) => (
  <StrictMode>
    <AxisFrameGroup align="x">{children}</AxisFrameGroup>
  </StrictMode>
);
const show = (element) => render(element, { wrapper: Group });
const scalesIn = ({ container }) =>
  [...container.querySelectorAll("desc")].map(({ textContent }) => JSON.parse(textContent));
const domainsIn = (view) => scalesIn(view).map(({ domain }) => domain);
const labelsIn = ({ container }) =>
  [...container.querySelectorAll("[data-axis=bottom]")].map((axis) => shownTexts(axis));

const other = linear(0, 1000);
const WIDENED = {
  nice: { axis: { nice: true } },
  steady: { axis: { nice: true, steady: true } },
  "a marker": { axis: { markers: [{ value: 130, extend: true }] } },
  alignTo: {
    axis: { alignTo: "other" },
    scales: { other },
    children: <Axis scale={other} orient="top" />,
  },
  "an inset": { axis: { inset: [10, 30] } },
  "nice and bars": { axis: { nice: true, inset: { bars: 9 } } },
};

describe.each(Object.entries(WIDENED))("a scale with %s in one frame", (_, props) => {
  test.each([
    ["no axis", undefined],
    ["an unlabelled axis", { labels: false, grid: true }],
    ["labels of its own", { format: "$.3f" }],
  ])("is the same in a frame with %s", (_, axis) => {
    const x = linear(3, 87);
    const [first, second] = scalesIn(
      show(
        <>
          <Panel x={x} axis={axis} />
          <Panel x={x} {...props} />
        </>,
      ),
    );
    expect(first).toEqual(second);
    expect(second.domain).toEqual(domainsIn(render(<Panel x={x} {...props} />))[0]);
    expect(x.domain()).toEqual([3, 87]);
  });
});

test("frames that would round a scale differently take the longest one's domain", () => {
  const x = scaleUtc().domain([new Date("2020-02-10"), new Date("2021-08-20")]);
  const [narrow, wide] = [150, 900].map((width) => (
    <Panel x={x} width={width} axis={{ nice: true }} />
  ));
  const [[short], [long]] = [narrow, wide].map((panel) => domainsIn(render(panel)));
  expect(short).not.toEqual(long);
  expect(
    domainsIn(
      show(
        <>
          {narrow}
          {wide}
        </>,
      ),
    ),
  ).toEqual([long, long]);
});

test("one frame's `nice` encloses another's marker", () => {
  const x = linear(3, 87);
  const view = show(
    <>
      <Panel x={x} axis={{ nice: true }} />
      <Panel x={x} axis={{ markers: [{ value: 137, extend: true }] }} />
    </>,
  );
  const [first, second] = domainsIn(view);
  expect(first).toEqual(second);
  expect(first[1]).toBeGreaterThan(137);
  expect(labelsIn(view)[0].at(-1)).toBe(`${first[1]}`);
});

test("a grid with `nice` takes the ticks of a labelled axis without", () => {
  const x = linear(3, 87);
  const view = show(
    <>
      <Panel x={x} axis={{ nice: true, labels: false, grid: true }} />
      <Panel x={x} axis={{ grid: true, labelFontSize: 30 }} />
    </>,
  );
  const [bare, labelled] = [...view.container.querySelectorAll("[data-part=grid] path")].map(
    (path) => path.getAttribute("d").match(/M[\d.]+/g),
  );
  expect(bare).toEqual(labelled);
});

test("the domain follows the data, `steady` and the frames that leave", () => {
  const panels = (most, axis) => {
    const x = linear(3, most);
    return (
      <>
        <Panel x={x} />
        {axis && <Panel x={x} axis={axis} />}
      </>
    );
  };
  const steady = { nice: true, steady: true };
  const view = show(panels(87, steady));
  view.rerender(panels(187, steady));
  const [grown] = domainsIn(view);
  expect(grown[1]).toBeGreaterThan(187);
  view.rerender(panels(120, steady));
  expect(domainsIn(view)).toEqual([grown, grown]);
  view.rerender(panels(120, {}));
  expect(domainsIn(view)).toEqual([
    [3, 120],
    [3, 120],
  ]);
  view.rerender(panels(87, steady));
  view.rerender(panels(87, undefined));
  expect(domainsIn(view)).toEqual([[3, 87]]);
});

test("a scale has one domain across in one frame and down in another", () => {
  const x = linear(3, 87);
  const [first, second] = domainsIn(
    show(
      <>
        <Panel x={x} axis={{ nice: true }} />
        <Panel x={x} axis={{ orient: "left" }} />
      </>,
    ),
  );
  expect(second).toEqual(first);
});

test("different scales stay independent, even with equal domains", () => {
  const view = show(
    <>
      <Panel x={linear(3, 87)} axis={{ nice: true, inset: 20 }} />
      <Panel x={linear(3, 87)} axis={{}} />
      <Panel x={linear(3, 88)} />
    </>,
  );
  expect(domainsIn(view).slice(1)).toEqual([
    [3, 87],
    [3, 88],
  ]);
  const [first, second] = scalesIn(view);
  expect(first.pixels[0] - second.pixels[0]).toBe(20);
});

test("an equal scale with no labels is read off the labelled one, and so follows it", () => {
  const [first, second] = scalesIn(
    show(
      <>
        <Panel x={linear(3, 87)} />
        <Panel x={linear(3, 87)} axis={{ nice: true }} />
      </>,
    ),
  );
  expect(first).toEqual(second);
});

test.each([0, 1])(
  "a zoom in frame %i suspends `nice` in both, until it is reset",
  async (zoomed) => {
    function Zoomed() {
      const [domain, setDomain] = useState([3, 87]);
      const x = linear(...domain);
      return [undefined, { nice: true }].map((axis, i) => (
        <Panel key={i} x={x} axis={axis}>
          {i === zoomed && <AxisZoom scale={x} onDomainChange={setDomain} />}
          <title>{JSON.stringify(domain)}</title>
        </Panel>
      ));
    }
    const view = show(<Zoomed />);
    const before = domainsIn(view);
    async function press(key) {
      fireEvent.keyDown(view.container.querySelector("[data-part=zoom]"), { key });
      await nextFrame();
    }
    await press("+");
    const state = JSON.parse(view.container.querySelector("title").textContent);
    expect(state).not.toEqual([3, 87]);
    expect(domainsIn(view)).toEqual([state, state]);
    await press("0");
    expect(domainsIn(view)).toEqual(before);
  },
);

describe.each([minimalTheme, editorialTheme])("level titles", (theme) => {
  const Titled = ({ most, side, ...props }) => {
    const y = linear(0, most);
    return (
      <AxisFrame width={400} theme={theme} scales={{ y }}>
        <Axis scale={y} orient={side} title="Trips" format=",d" nice steady {...props} />
      </AxisFrame>
    );
  };
  const titlesIn = ({ container }) =>
    [...container.querySelectorAll("[data-part=title] text, text[data-part=title]")].map(
      (text) => +text.getAttribute("x"),
    );

  test.each(["left", "right"])("on the %s line up with the outermost", (side) => {
    const [few, many] = [8, 80_000].map((most) => <Titled most={most} side={side} />);
    const [outermost] = titlesIn(render(many));
    expect(titlesIn(render(few))).not.toEqual([outermost]);
    expect(
      titlesIn(
        show(
          <>
            {few}
            {many}
          </>,
        ),
      ),
    ).toEqual([expect.closeTo(outermost), outermost]);
  });

  test("stay where the user puts them", () => {
    const view = show(
      <>
        <Titled most={8} side="left" titleX={3} />
        <Titled most={80_000} side="left" />
      </>,
    );
    expect(titlesIn(view)[0]).toBe(3);
  });
});
