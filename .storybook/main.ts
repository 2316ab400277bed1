import { fileURLToPath } from "node:url";
import type { StorybookConfig } from "@storybook/react-vite";
import { mergeConfig, type Plugin } from "vite";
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
  "react-dom/server",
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

/** The playground shows the library's warnings, so a built Storybook keeps them too. */
const keepWarnings: Plugin = {
  name: "keep-warnings",
  enforce: "pre",
  transform: {
    filter: { id: `${fileURLToPath(new URL("../src", import.meta.url))}/**` },
    handler: (code) => code.replaceAll("process.env.NODE_ENV", '("development" as string)'),
  },
};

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
      plugins: [playgroundProps(), keepWarnings],
      optimizeDeps: { include: BUNDLED_UP_FRONT },
    }),
} satisfies StorybookConfig;
