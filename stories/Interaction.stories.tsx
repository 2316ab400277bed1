import type { Meta, StoryObj } from "@storybook/react-vite";
import { expect, waitFor } from "storybook/test";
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
  async play(context) {
    const overview = () => context.canvasElement.querySelector("[data-part=brush]")!.innerHTML;
    const first = overview();
    await resetsToTheFirstView!(context);
    await expect(overview()).toBe(first);
  },
};

export const BrushKeepsALeastSpan: StoryObj = {
  ...ResetsToTheFirstView,
  async play({ canvasElement, userEvent }) {
    canvasElement.querySelector<SVGElement>("[data-part=brush] [role=slider]")!.focus();
    await userEvent.keyboard("{End}");
    await waitFor(() => expect(canvasElement).toHaveTextContent(/Apr/));
    await expect(canvasElement.innerHTML).not.toContain("NaN");
  },
};

export const ZoomBothWays = example("interaction/ZoomBothWays", {
  title: "Wealth and health",
  note: "Two AxisZooms work together, and the log axis zooms evenly. Drag an axis to stretch it alone.",
  credit: credits.gapminder,
});
