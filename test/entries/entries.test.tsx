import { render } from "@testing-library/react";
import { scaleLinear } from "d3-scale";
import { renderToStaticMarkup } from "react-dom/server";
import * as full from "axiskit";
import * as chartjs from "axiskit/chartjs";
import * as lite from "axiskit/lite";

const x = scaleLinear([0, 10], [0, 300]);
const props = { scale: x, orient: "bottom", height: 100, values: [0, 5, 10] } as const;
const red = { signal: "'r' + 'ed'" };
const draw = (element) => render(<svg>{element}</svg>).container;

test("both entries export the same names, and draw the same", () => {
  expect(Object.keys(lite).sort()).toEqual(Object.keys(full).sort());
  const markup = ({ AxisFrame }) =>
    renderToStaticMarkup(
      <AxisFrame scales={{ x }} axes={[{ scale: "x", orient: "bottom", title: "Size" }]} />,
    );
  expect(markup(lite)).toBe(markup(full));
});

test("lite takes functions, value references and rules without a test string", () => {
  const { labels } = lite.layoutAxis({
    ...props,
    labelColor: ({ value }) => (value ? "red" : "blue"),
    encode: { labels: { update: { text: { field: "index" }, fontSize: [{ value: 20 }] } } },
  });
  expect(labels.map(({ style }) => style.fill)).toEqual(["blue", "red", "red"]);
  expect(labels.map(({ lines }) => lines[0])).toEqual(["0", "0.5", "1"]);
  expect(labels[0].style.fontSize).toBe(20);
});

const colours = { labelColor: red, gridColor: red, titleColor: red, title: "Size", grid: true };
const frame = { scales: { x }, axes: [{ scale: "x", orient: "bottom", ...colours }] };
test.each([
  ["Axis", { ...props, ...colours }],
  ["Grid", { ...props, ...colours }],
  ["AxisTitle", { ...props, ...colours }],
  ["AxisFrame", frame],
  ["layoutAxis", { ...props, ...colours }],
  ["useAxisLayout", { ...props, ...colours }],
  ["useAxisFrame", frame],
])("%s runs an expression in the full entry, and names that entry in lite", (name, given) => {
  function Use({ entry }) {
    const Exported = entry[name];
    return /^[A-Z]/.test(name) ? <Exported {...given} /> : Exported(given) && null;
  }
  expect(() => renderToStaticMarkup(<Use entry={full} />)).not.toThrow();
  expect(() => renderToStaticMarkup(<Use entry={lite} />)).toThrow(full.AxisError);
  expect(() => renderToStaticMarkup(<Use entry={lite} />)).toThrow(/"axiskit"/);
});

test("one entry's provider themes the other's axes", () => {
  const page = draw(
    <lite.AxisThemeProvider theme={{ axis: { labelColor: "teal" } }}>
      <full.Axis {...props} />
    </lite.AxisThemeProvider>,
  );
  expect(page.querySelector("[data-part=labels]")!.getAttribute("fill")).toBe("teal");
});

test("lite parts in a full axis take its place and its expressions, on a server too", () => {
  const markup = renderToStaticMarkup(
    <full.Axis {...props} grid gridColor={red} title="Old">
      <lite.Grid gridWidth={3} />
      <lite.AxisTitle>New</lite.AxisTitle>
    </full.Axis>,
  );
  expect(markup.match(/data-part="grid"[^>]*/g)).toEqual([
    expect.stringMatching(/stroke-width="3" stroke="red"/),
  ]);
  expect(markup).toContain(">New<");
  expect(markup).not.toContain("Old");
});

test("every entry has the same scale classes and the same registry", () => {
  const shared = ["Scale", "LinearScale", "LogarithmicScale", "CategoryScale", "TimeScale"];
  for (const name of [...shared, "registry"]) {
    expect(chartjs[name]).toBeDefined();
    expect(chartjs[name]).toBe(full[name]);
    expect(lite[name]).toBe(full[name]);
  }
});
