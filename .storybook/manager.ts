import { addons } from "storybook/manager-api";
import { themeFor } from "./theme";

addons.setConfig({
  theme: themeFor("light"),
  // The playground's many controls need the height.
  layout: { panelPosition: "right", rightPanelWidth: 440 },
  layoutCustomisations: {
    showPanel: ({ storyId }, shown) => shown && !/^(why-axiskit|gallery)--/.test(storyId ?? ""),
  },
});

// Left alone, the panel stays on Controls and is blank for a story that has none.
addons.register("axiskit/panel", (api) =>
  api.on("storyPrepared", ({ parameters }) =>
    api.setSelectedPanel(parameters.controls?.disable ? "storybook/docs/panel" : "addon-controls"),
  ),
);

addons.register("axiskit/page", (api) =>
  api.on("globalsUpdated", ({ globals }) => api.setOptions({ theme: themeFor(globals.page) })),
);
