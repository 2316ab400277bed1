import type { Meta } from "@storybook/react-vite";
import { credits } from "./support/credits";
import { example } from "./support/example";

export default { title: "Guides/The frame in a page", tags: ["autodocs"] } satisfies Meta;

const recession = {
  title: "The recession of 2008",
  credit: `${credits.employment}; ${credits.sp500}`,
};

export const Dashboard = example("page/Dashboard", {
  ...recession,
  note: "People out of work in six industries, and the stock market. CSS arranges the frames, and their groups line them up.",
});

export const DarkPage = example("page/DarkPage", {
  ...recession,
  note: "The same charts. The theme takes the page's colour.",
});

export const CanvasPoints = example("page/CanvasPoints", {
  title: "Delays of 200,000 flights",
  note: "The points are on a canvas, above the grid.",
  credit: "U.S. Bureau of Transportation Statistics",
});

export const SaveAsFile = example("page/SaveAsFile", {
  title: "The Earth's surface temperature since 1880",
  note: "Drag the corner: the frame follows the height too. The file has the size, the font and the colours that you see.",
  credit: credits.temperature,
});
