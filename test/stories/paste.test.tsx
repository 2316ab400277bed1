import { fireEvent, render } from "@testing-library/react";
import { expect, test } from "vitest";
import { printPasted } from "../../stories/vega/code.js";
import { PastedChart } from "../../stories/vega/PastedChart.js";
import { readSpec } from "../../stories/vega/readSpec.js";
import { VegaEditor } from "../../stories/vega/VegaEditor.js";
import { pastes } from "./cases.js";
import { run } from "../support/run.js";

test.each(pastes)("%s can be pasted, and its code draws the same", (_, text, shown) => {
  const { container } = render(<PastedChart text={text} fit={false} types={{}} />);
  const texts = [...container.querySelectorAll("text")].map((label) => label.textContent);
  expect(texts).toEqual(expect.arrayContaining(shown));

  const { frames, theme } = readSpec(text);
  const Copied = run(printPasted(frames, { ...theme, axis: { fit: false } }));
  expect(render(<Copied />).container.innerHTML).toBe(container.querySelector("svg").outerHTML);
});

test("a scale's type is guessed from its axis and not from its name, and can be corrected", () => {
  const guess = (axis, types?) =>
    readSpec(JSON.stringify({ scale: "x", orient: "top", ...axis }), types).guesses.x;
  const axes = [{}, { format: ".0%" }, { format: "%Y" }, { values: ["a"] }];
  expect(axes.map((axis) => guess(axis))).toEqual(["linear", "linear", "utc", "band"]);
  expect(guess({}, { x: "log" })).toBe("log");
});

test("it says what it assumed of a spec whose data and signals are elsewhere", () => {
  const { guesses, assumptions } = readSpec(`
    "data": [{ "name": "rows", "url": "data/rows.json" }],
    "signals": [{ "name": "count", "update": "length(data('rows'))" }],
    "scales": [{ "name": "x", "type": "time", "domain": { "data": "rows", "field": "day" } }],
    "axes": [{ "scale": "x", "orient": "top", "tickCount": { "signal": "count" } }]`);
  expect(guesses).toEqual({});
  expect(assumptions).toEqual([
    "Signal “count” has no value written out, so it is null.",
    "Scale “x”: its domain is not in the paste, so it is a sample.",
  ]);
});

test.each([
  ['{ "scale": "x",\n  "orient" "top" }', /Line 2 .*"orient" "top"/],
  ['"axes": [\n{ "scale": "x" \n"orient": "top" }]', /Line 3 /],
  ["", /Paste an axis/],
  ["42", /Paste an axis/],
  ['{ "mark": "bar", "encoding": {} }', /Vega-Lite/],
])("%j gets a message that says what to do", (text, message) =>
  expect(() => readSpec(text)).toThrow(message),
);

const ROWS = [
  { kind: "b", kg: 1 },
  { kind: "c", kg: 7 },
  { kind: "a", kg: 5 },
  { kind: "b", kg: 9 },
];

function scaleOn(orient, scale) {
  const data = [{ name: "rows", values: ROWS }];
  const axes = [{ scale: "s", orient }];
  const pasted = readSpec(JSON.stringify({ data, scales: [{ name: "s", ...scale }], axes }));
  return { domain: pasted.frames[0].scales.s.calls[0][1], assumed: pasted.assumptions.join() };
}

test.each([
  [undefined, "bca"],
  [true, "abc"],
  [{ order: "descending" }, "cba"],
  [{ op: "sum", field: "kg" }, "acb"],
  [{ op: "min", field: "kg", order: "descending" }, "cab"],
  [{ op: "count", order: "descending" }, "bca"],
])("categories with the sort %j are in Vega's order", (sort, order) => {
  const domain = { data: "rows", field: "kind", sort };
  expect(scaleOn("bottom", { type: "band", domain })).toEqual({ domain: [...order], assumed: "" });
});

test.each([
  ["left", { range: "height" }, [0, 10]],
  ["left", { range: [0, { signal: "height" }] }, [10, 0]],
  ["left", { range: [0, 200], reverse: true }, [0, 10]],
  ["bottom", { range: [{ signal: "width" }, 0] }, [10, 0]],
  ["left", { type: "band", range: "height" }, [0, 10]],
  ["left", { type: "band", range: [{ signal: "height" }, 0] }, [10, 0]],
])("on the %s, %j runs the way that it does in Vega", (orient, scale, domain) =>
  expect(scaleOn(orient, { domain: [0, 10], ...scale }).domain).toEqual(domain),
);

test("a sort or a range that cannot be followed is listed as assumed", () => {
  const domain = { data: "rows", field: "kind", sort: { op: "q1", field: "kg" } };
  const { assumed } = scaleOn("left", { type: "band", domain, range: [{ signal: "gap" }, 0] });
  expect(assumed).toMatch(/its sort .*its range/);
});

test("a second paste does not keep the type that was chosen for the first", () => {
  const page = render(<VegaEditor />);
  const typeOfX = () => page.getByLabelText(/Scale “x”/);
  fireEvent.change(typeOfX(), { target: { value: "time" } });
  const edit = (value, event) =>
    fireEvent.input(page.getByRole("textbox"), { target: { value }, ...event });
  edit('{ "scale": "x", "orient": "top" } ', { inputType: "insertText", data: " " });
  expect(typeOfX().value).toBe("time");
  edit('{ "scale": "x", "orient": "left" }', { inputType: "insertFromPaste" });
  expect(typeOfX().value).toBe("linear");
});
