import type { StorybookConfig } from "@storybook/react-vite";
import { mergeConfig } from "vite";
import { playgroundProps } from "./playgroundProps.ts";

/** A dependency that Vite discovers late reloads the page, which fails a test that is under way. */
const BUNDLED_UP_FRONT = [
  "@storybook/addon-docs/blocks",
  "d3-array",
  "d3-dsv",
  "d3-format",
  "d3-scale",
  "d3-shape",
  "d3-time",
  "json5",
  "react/jsx-dev-runtime",
  "storybook/internal/core-events",
  "storybook/internal/csf",
  "storybook/internal/docs-tools",
  "storybook/preview-api",
  "storybook/test",
  "storybook/theming",
  "vega-expression",
  "vega-interpreter",
  "vega-themes",
  "vega-util",
];

export default {
  framework: "@storybook/react-vite",
  stories: ["../stories/*.stories.tsx"],
  addons: ["@storybook/addon-docs", "@storybook/addon-a11y", "@storybook/addon-vitest"],
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
  features: { sidebarOnboardingChecklist: false, backgrounds: false },
  // Only the playground has controls, and it reads the types itself.
  typescript: { reactDocgen: false },
  viteFinal: (config) =>
    mergeConfig(config, {
      plugins: [playgroundProps()],
      optimizeDeps: { include: BUNDLED_UP_FRONT },
    }),
} satisfies StorybookConfig;
