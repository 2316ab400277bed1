import type { Meta } from "@storybook/react-vite";
import { credits } from "./support/credits";
import { example } from "./support/example";

export default { title: "Guides/Markers", tags: ["autodocs"] } satisfies Meta;

export const LinesAndBands = example("markers/Markers", {
  title: "Unemployment in U.S. construction",
  note: "markers shades the recessions, draws the mean, and puts the last value on the axis.",
  credit: credits.employment,
});

export const EndLabels = example("markers/EndLabels", {
  title: "Unemployment in five U.S. industries",
  note: "EndLabels names each line at its end. The names move apart, and wrap on a phone.",
  credit: credits.employment,
});
