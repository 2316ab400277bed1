import { render } from "@testing-library/react";
import { scaleLinear } from "d3-scale";
import { renderToStaticMarkup } from "react-dom/server";
import { Axis, AxisFrame, AxisTitle, PolarAxis, PolarFrame } from "axiskit";
import { createAxes, createFrame, richText } from "axiskit/core";
import { draw, partTexts } from "../../support/axes.js";

afterEach(() => vi.restoreAllMocks());

const x = scaleLinear([0, 10], [0, 300]);
const area = (
  <>
    Area (m<sup>2</sup>)
  </>
);

const titled = (title, props = {}) => (
  <Axis scale={x} orient="bottom" {...props}>
    <AxisTitle>{title}</AxisTitle>
  </Axis>
);
const titleOf = (root) => partTexts(root, "title")[0];
const spoken = (root) => root.querySelector("[data-axis][aria-label]").getAttribute("aria-label");

/** Each run as its text and its attributes. */
const runsOf = (root) =>
  [...root.querySelectorAll("[data-part=title] tspan:not([y])")].map((run) => [
    run.textContent,
    Object.fromEntries([...run.attributes].map(({ name, value }) => [name, value])),
  ]);

test("a superscript is smaller and raised, the text after it comes back, and it is spoken as a power", () => {
  const { container } = draw(titled(area, { titleFontSize: 20 }));
  expect(runsOf(container)).toEqual([
    ["Area (m", {}],
    ["2", { "font-size": "15", dy: "-7" }],
    [")", { dy: "7" }],
  ]);
  expect(spoken(container)).toContain("Area (m to the power 2)");
});

test.each([
  ["Mass, 10", <sup key="">3</sup>, " kg", "Mass, 10 to the power 3 kg"],
  ["m s", <sup key="">−1</sup>, "", "m s to the power −1"],
  ["e", <sup key="">x</sup>, "", "e to the power x"],
  ["1", <sup key="">st</sup>, " half", "1st half"],
  ["Sales", <sup key="">1</sup>, "", "Sales 1"],
  ["δ ", <sup key="">18</sup>, "O", "δ 18 O"],
  ["H", <sub key="">2</sub>, "O", "H2O"],
  ["101", <sub key="">2</sub>, "", "101 2"],
])("markup after %j is not run together with it", (before, mark, after, said) => {
  const { container } = draw(titled([before, mark, after]));
  expect(spoken(container).split(". ")[0]).toBe(said);
});

test("a title that stands alone says its power too", () => {
  const { getByRole } = draw(
    <AxisTitle scale={scaleLinear([0, 1], [0, 100])} orient="bottom">
      10<sup>3</sup>
    </AxisTitle>,
  );
  expect(getByRole("img").getAttribute("aria-label")).toBe("10 to the power 3");
});

test("elements nest, and a tspan's style becomes attributes", () => {
  const title = (
    <i>
      F
      <sub>
        a<b>b</b>
      </sub>
      <tspan fill="red" style={{ fontSize: "2em" }}>
        !
      </tspan>
    </i>
  );
  const italic = { "font-style": "italic" };
  expect(runsOf(draw(titled(title, { titleFontSize: 20 })).container)).toEqual([
    ["F", { ...italic, "font-size": "20" }],
    ["a", { ...italic, "font-size": "15", dy: "4" }],
    ["b", { ...italic, "font-size": "15", "font-weight": "bold" }],
    ["!", { ...italic, "font-size": "40", fill: "red", dy: "-4" }],
  ]);
});

test("each run is measured in its own font", () => {
  const measureText = vi.fn((text) => text.length);
  draw(
    titled(
      <>
        a<i>b</i>
        <sup>c</sup>
      </>,
      { measureText, titleFontSize: 20 },
    ),
  );
  expect(measureText).toHaveBeenCalledWith("b", "italic bold 20px sans-serif");
  expect(measureText).toHaveBeenCalledWith("c", "normal bold 15px sans-serif");
});

test("a style goes on after a wrap, and a cut title has its plain text as its tooltip", () => {
  const title = (
    <>
      One <i>two three four five</i> six
    </>
  );
  const within = (length) =>
    draw(titled(title, { fit: true, scale: scaleLinear([0, 1], [0, length]) })).container;
  const wrapped = within(110);
  expect(runsOf(wrapped).map(([text, { "font-style": style }]) => [text, style])).toEqual([
    ["One ", undefined],
    ["two three", "italic"],
    ["four five", "italic"],
    [" six", undefined],
  ]);
  const cut = within(60);
  expect(titleOf(cut).textContent).toMatch(/^[ -~]+…[ -~]+$/);
  expect(cut.querySelector("title").textContent).toBe("One two three four five six");
});

test("strings stay text, in and out of markup", () => {
  const text = "m<sup>2</sup> &amp; \u{100001}";
  expect(titleOf(draw(titled(text)).container).textContent).toBe(text);
  expect(
    runsOf(
      draw(
        titled(
          <>
            <b>a</b>
            {text}
          </>,
        ),
      ).container,
    )[1],
  ).toEqual(["m<sup>2</sup> &amp;", {}]);
});

test("a frame keeps the room of a larger run: nested, wrapped in a component and on a server", () => {
  const large = (
    <>
      a<tspan fontSize={30}>b</tspan>
    </>
  );
  const Wrapped = ({ children }) => <AxisTitle>{children}</AxisTitle>;
  const frame = (Title, title) => (
    <AxisFrame width={300} height={200} scales={{ x }}>
      <Axis scale={x} orient="left">
        <Title>{title}</Title>
      </Axis>
      {({ margin }) => <desc>{margin.left}</desc>}
    </AxisFrame>
  );
  const marginOf = ({ container }) => +container.querySelector("desc").textContent;
  const [plain, rich] = ["ab", large].map((title) => marginOf(render(frame(AxisTitle, title))));
  expect(rich - plain).toBe(30 - 11);
  const view = render(frame(Wrapped, large));
  expect(marginOf(view)).toBe(rich);
  view.rerender(frame(Wrapped, "ab"));
  expect([marginOf(view), runsOf(view.container)]).toEqual([plain, []]);
  expect(renderToStaticMarkup(frame(AxisTitle, large))).toContain(`<desc>${rich}</desc>`);
});

test.each(["angle", "radius"] as const)("the %s axis of a polar frame takes markup", (orient) => {
  const { container } = render(
    <PolarFrame width={400} height={400} scales={{ x: scaleLinear() }}>
      <PolarAxis scale="x" orient={orient}>
        <AxisTitle>{area}</AxisTitle>
      </PolarAxis>
    </PolarFrame>,
  );
  expect(runsOf(container).map(([text]) => text)).toEqual(["Area (m", "2", ")"]);
});

test.each([
  [<em>Area</em>, "only the text of <em>"],
  [<tspan dy={-3}>Area</tspan>, "`dy` has no effect"],
  [<Named>Area</Named>, "what a component renders"],
])("what cannot be set draws its text, and warns (%#)", (title, warning) => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  expect(titleOf(draw(titled(title)).container).textContent).toBe("Area");
  expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining(warning));
});

function Named({ children }) {
  return children;
}

test("in the core, markup needs `richText`, and text in a fragment does not", () => {
  const Frame = createFrame({});
  const markupOf = ({ Axis, AxisTitle }, title) =>
    renderToStaticMarkup(
      <Frame width={300} height={200} scales={{ x }}>
        <Axis scale={x} orient="bottom">
          <AxisTitle>{title}</AxisTitle>
        </Axis>
      </Frame>,
    );
  expect(markupOf(createAxes({ richText }), area)).toContain(">2</tspan>");
  expect(() => markupOf(createAxes({}), area)).toThrow(
    'import { richText } from "axiskit/core" and pass it to createAxes,',
  );
  expect(markupOf(createAxes({}), <>Area {2}</>)).toContain(">Area 2</text>");
});
