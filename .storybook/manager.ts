import { addons } from "storybook/manager-api";
import { create } from "storybook/theming";

addons.setConfig({
  theme: create({ base: "light", brandTitle: "axiskit", brandUrl: "./", brandTarget: "_self" }),
  // The playground's many controls need the height.
  panelPosition: "right",
  rightPanelWidth: 420,
  layoutCustomisations: { showPanel: ({ storyId }, shown) => shown && !storyId?.startsWith("why-axiskit") },
});
