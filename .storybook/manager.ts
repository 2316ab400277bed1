import { addons } from "storybook/manager-api";
import { create } from "storybook/theming";

addons.setConfig({
  theme: create({ base: "light", brandTitle: "axiskit", brandUrl: "./", brandTarget: "_self" }),
  // The playground's many controls need the height.
  layout: { panelPosition: "right", rightPanelWidth: 440 },
  layoutCustomisations: {
    showPanel: ({ storyId }, shown) => shown && !storyId?.startsWith("why-axiskit"),
  },
});

// Left alone, the panel stays on Controls and is blank for a story that has none.
addons.register("axiskit/panel", (api) =>
  api.on("storyPrepared", ({ parameters }) =>
    api.setSelectedPanel(parameters.controls?.disable ? "storybook/docs/panel" : "addon-controls"),
  ),
);
