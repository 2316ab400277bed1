import type { Meta, StoryObj } from "@storybook/react-vite";
import { credits } from "./support/credits";
import { example } from "./support/example";
import { resetsToTheFirstView } from "./support/resets";

export default { title: "Guides/Pointer, zoom and brush", tags: ["autodocs"] } satisfies Meta;

export const StockPrices = example("interaction/StockPrices", {
  title: "The S&P 500, 2000–2020",
  note: "Pinch, or hold Ctrl or ⌘ and scroll, to zoom. Drag to pan, and double-click to reset. Draw a window in the overview. Tab reaches all three.",
  credit: credits.sp500,
});

export const ResetsToTheFirstView: StoryObj = {
  ...StockPrices,
  tags: ["!dev", "!autodocs"],
  play: resetsToTheFirstView,
};

export const ZoomBothWays = example("interaction/ZoomBothWays", {
  title: "Wealth and health",
  note: "Two AxisZooms work together, and the log axis zooms evenly. Drag an axis to stretch it alone.",
  credit: credits.gapminder,
});
