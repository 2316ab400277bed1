// Uses both entries in one program. It prints nothing unless something is wrong.
import assert from "node:assert/strict";
import * as full from "axiskit";
import { Chart } from "axiskit/chartjs";
import * as lite from "axiskit/lite";
import { scaleLinear } from "d3-scale";
import { createElement } from "react";
import { renderToStaticMarkup } from "react-dom/server";

assert.deepEqual(Object.keys(lite), Object.keys(full));

const axis = { scale: scaleLinear([0, 100], [0, 300]), orient: "bottom" };
const draw = ({ Axis }, props) => renderToStaticMarkup(createElement(Axis, { ...axis, ...props }));
assert.match(draw(lite), />100</);
assert.equal(draw(lite), draw(full));

const expression = { labelColor: { signal: "datum.value > 50 ? 'red' : 'blue'" } };
assert.match(draw(full, expression), /fill="red"/);
assert.throws(() => draw(lite, expression), full.AxisError);

const themed = createElement(
  full.AxisThemeProvider,
  { theme: { axis: { labelColor: "teal" } } },
  createElement(lite.Axis, axis),
);
assert.match(renderToStaticMarkup(themed), /fill="teal"/);

class Own extends full.LinearScale {
  static id = "own";
}
Chart.register(Own);
assert.equal(lite.registry.getScale("own"), Own);
