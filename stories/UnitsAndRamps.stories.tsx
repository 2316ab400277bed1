import type { Meta } from "@storybook/react-vite";
import { credits } from "./support/credits";
import { example } from "./support/example";

export default { title: "Guides/Units and colour ramps", tags: ["autodocs"] } satisfies Meta;

export const Bytes = example("units/Bytes", {
  title: "The largest files in vega-datasets",
  note: "scaleBytes steps by powers of two, so that its labels are round in KiB, MiB and GiB.",
  credit: "the package’s own list of its files",
});

export const Durations = example("units/Durations", {
  title: "How late 2,000 U.S. flights were in early 2001",
  note: "scaleDuration steps as a clock does, on both sides of zero. This domain is in seconds.",
  credit: credits.flights,
});

export const Powers = example("units/Powers", {
  title: "The energy of a week’s earthquakes",
  note: "formatPower writes a log axis in powers. Energy is estimated from magnitude.",
  credit: credits.earthquakes,
});

export const Heatmap = example("units/Heatmap", {
  title: "Seattle’s daily highs in 2015",
  note: "scaleRamp makes an axis the legend of a colour scale. The cells use the colour scale itself.",
  credit: credits.weather,
});

export const SteppedRamp = example("units/SteppedRamp", {
  title: "Seattle’s daily rain in 2015",
  note: "A threshold, quantize or quantile scale has equal blocks. length keeps the ramp short.",
  credit: credits.weather,
});
