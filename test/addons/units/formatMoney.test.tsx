import { scaleBand, scaleLinear, scaleLog } from "d3-scale";
import { test } from "vitest";
import { formatMoney, scaleBroken } from "axiskit";
import { fitted, plain, texts } from "../../support/axes.js";
test("x", () => {
  const o = [];
  const format = formatMoney("USD");
  o.push(
    [
      2.5e9,
      1500,
      0.8,
      0,
      -0,
      -1500.5,
      1283456.78,
      1 / 3,
      0.004,
      3.459,
      0.1 + 0.2,
      1e-15,
      1e22,
      999999.9999999,
      NaN,
    ]
      .map(format)
      .join(" | "),
  );
  for (const f of [fitted, plain]) {
    for (const d of [
      [0, 2.4e9],
      [0, 1283000],
      [0, 1500],
      [0, 0.8],
      [-2.5, 2.5],
      [1e6, 1e6 + 500],
      [99.99, 100.01],
      [0, 0.004],
      [5, 5],
      [1e9, 1e9 + 0.05],
      [0, 1e16],
    ])
      o.push(texts(f(scaleLinear(d, [0, 500]), { format })).join(" | "));
    for (const d of [
      [0.01, 1e7],
      [0.5, 50],
      [1, 2],
    ])
      o.push(texts(f(scaleLog(d, [0, 600]), { format })).join(" | "));
    for (const [c, locale, m] of [
      ["JPY", "ja-JP", 3e8],
      ["JPY", "en", 2],
      ["KWD", "en", 2],
      ["EUR", "de-DE", 2e6],
      ["INR", "en-IN", 2e7],
      ["EUR", { decimal: ",", thousands: ".", grouping: [3], currency: ["", ""] }, 2.5],
    ])
      o.push(
        texts(f(scaleLinear([0, m], [0, 500]), { format: formatMoney(c), locale })).join(" | "),
      );
    o.push(texts(f(scaleBand([5, 9.99, "Other"], [0, 500]), { format })).join(" | "));
  }
  const l = fitted(scaleLinear([0, 1234.56], [0, 500]), {
    format,
    fit: { keepEnds: true },
    markers: [{ value: 123.05 }, { value: (700 / 3) * 3.1 }],
  });
  o.push(texts(l).join("|"), l.description);
  console.log(o.join("\n"));
});
