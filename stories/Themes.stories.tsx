import type { Meta } from "@storybook/react-vite";
import { credits } from "./support/credits";
import { example } from "./support/example";

export default { title: "Guides/Themes", tags: ["autodocs"] } satisfies Meta;

export const VegaThemes = example("themes/VegaThemes", {
  title: "The vega-themes package",
  note: "Pass any of its themes as it is. The line is the global temperature anomaly.",
  credit: credits.temperature,
});

export const HouseStyle = example("themes/HouseStyle", {
  title: "One theme for light and dark pages",
  note: "AxisThemeProvider styles every axis below it. Text takes the page’s colour, and the grid a CSS variable.",
  credit: credits.electricity,
});
