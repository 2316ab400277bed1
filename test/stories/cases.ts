import { presetsFor } from "../../stories/playground/chart.js";
import { datasets } from "../../stories/playground/datasets.js";
import { markerSamples } from "../../stories/playground/markers.js";
import { scaleTypes } from "../../stories/playground/scales.js";
import type { Args } from "../../stories/playground/types.js";

/** Settings of the playground's controls. */
export const playgroundCases: Args[] = [
  ...Object.keys(datasets).flatMap((data) =>
    Object.keys(scaleTypes).map((scale) => ({ data, scale })),
  ),
  ...Object.entries(presetsFor).flatMap(([prop, names]) =>
    names.map((name) => ({ scale: prop === "convert" ? "linear" : "band", [prop]: name })),
  ),
  ...Object.keys(markerSamples).flatMap((markers) =>
    ["linear", "utc", "band"].map((scale) => ({ scale, markers })),
  ),
  { theme: "editorialTheme" },
  { theme: "minimalTheme", scale: "utc", nice: true, pointer: true, "fit centerPeriods": true },
  {
    theme: "dark",
    orient: "right",
    title: 'A "quoted" {title} &amp; more',
    gridDash: [6, 3],
    grid: true,
  },
  {
    scale: "utc",
    locale: "de-DE",
    timeZone: "Asia/Tokyo",
    padding: 20,
    signals: { "a name": 1 },
  },
  {
    orient: "left",
    alignTo: "reference",
    gridScale: "measure",
    crossAt: { scale: "measure", value: 5 },
  },
];

const BOTTOM = '{ "scale": "x", "orient": "bottom", "title": "Across" }';
const LEFT = '{ "scale": "y", "orient": "left", "title": "Up" }';

const spec = (members: object) =>
  JSON.stringify({ $schema: "https://vega.github.io/schema/vega/v6.json", ...members }, null, 2);

/** What people paste, in the forms that Vega's reference and its specs have, and texts that the chart must then show. */
export const pastes: [name: string, text: string, shown: string[]][] = [
  ["one axis", BOTTOM, ["Across"]],
  ["an axis with its comma", `${BOTTOM},`, ["Across"]],
  [
    "an axis in a Markdown fence",
    `Try this:\n\`\`\`json\n${BOTTOM}\n\`\`\`\nIt works.`,
    ["Across"],
  ],
  ["a list", `[${BOTTOM}, ${LEFT},],`, ["Across", "Up"]],
  ["two axes", `${BOTTOM},\n${LEFT}`, ["Across", "Up"]],
  ["two axes with no comma", `${BOTTOM}\n${LEFT}`, ["Across", "Up"]],
  [
    "an axis in JavaScript",
    "// Left\n{ scale: 'y', orient: 'left', title: 'Up', } // Done",
    ["Up"],
  ],
  [
    "the axes member, with encode blocks",
    `"axes": [{
      "scale": "depth", "orient": "top", "values": [0, 250, 500],
      "encode": {
        "labels": {
          "interactive": true,
          "update": { "text": { "signal": "format(datum.value, '+d') + ' m'" }, "angle": { "value": -30 } },
          "hover": { "fill": { "value": "tomato" } }
        },
        "domain": { "update": { "strokeWidth": { "value": 3 } } }
      }
    }],`,
    ["+0 m", "+250 m", "+500 m"],
  ],
  [
    "members, with a scale that looks the labels up",
    `"scales": [
      { "name": "x", "type": "point", "domain": ["n", "s"] },
      { "name": "names", "type": "ordinal", "domain": ["n", "s"], "range": ["North", "South"] }
    ],
    "axes": [{
      "scale": "x", "orient": "bottom",
      "encode": { "labels": { "update": { "text": { "scale": "names", "field": "value" } } } }
    }]`,
    ["North", "South"],
  ],
  [
    "an interval of time",
    '{ "scale": "t", "orient": "bottom", "tickCount": { "interval": "month", "step": 3 }, "format": "%B" }',
    ["April", "July"],
  ],
  [
    "a spec with data, signals and a config",
    spec({
      signals: [
        { name: "unit", value: "kg" },
        { name: "heaviest", value: 80 },
      ],
      data: [
        {
          name: "pets",
          values: [
            { kind: "Cat", kg: 4 },
            { kind: "Dog", kg: 30 },
          ],
        },
      ],
      scales: [
        { name: "x", type: "band", domain: { data: "pets", field: "kind" }, range: "width" },
        { name: "y", domain: { data: "pets", field: "kg" }, domainMax: { signal: "heaviest" } },
      ],
      axes: [
        { scale: "x", orient: "bottom" },
        { scale: "y", orient: "left", title: { signal: "'Weight, ' + unit" } },
      ],
      config: { axisY: { format: ".1f" } },
    }),
    ["Cat", "Dog", "0.0", "80.0", "Weight, kg"],
  ],
  [
    "a spec whose axes are in a group",
    spec({
      scales: [{ name: "x", type: "log", domain: [1, 1000] }],
      marks: [
        {
          type: "group",
          scales: [{ name: "y", type: "band", domain: [2023, 2024] }],
          axes: [
            { scale: "x", orient: "bottom" },
            { scale: "y", orient: "left" },
          ],
        },
      ],
    }),
    ["1,000", "2023"],
  ],
];
