import type { Meta } from "@storybook/react-vite";
import { credits } from "./support/credits";
import { example } from "./support/example";

export default { title: "Guides/The frame in a page", tags: ["autodocs"] } satisfies Meta;

export const Dashboard = example("page/Dashboard", {
  title: "The recession of 2008",
  credit: `${credits.employment}; ${credits.sp500}`,
  note: "People out of work in six industries, and the stock market. CSS arranges the frames, and their groups line them up.",
});

export const CanvasPoints = example("page/CanvasPoints", {
  title: "Delays of 200,000 flights",
  note: "The points are on a canvas, above the grid.",
  credit: credits.flights,
});

export const SaveAsFile = example("page/SaveAsFile", {
  title: "The Earth's surface temperature since 1880",
  note: "The file has the size, the font and the colours that you see.",
  credit: credits.temperature,
});
