import { render } from "@testing-library/react";
import { expect, test } from "vitest";
import { printPasted } from "../../stories/vega/code.js";
import { PastedChart } from "../../stories/vega/PastedChart.js";
import { readSpec } from "../../stories/vega/readSpec.js";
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
