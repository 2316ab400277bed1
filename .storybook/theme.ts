import { create } from "storybook/theming";

/** The Storybook's own colours, for the toolbar's light or dark page. */
export const themeFor = (page: unknown) =>
  create({
    base: page === "dark" ? "dark" : "light",
    brandTitle: "axiskit",
    brandUrl: "./",
    brandTarget: "_self",
    ...(page === "dark" && { appContentBg: "#14171c", appPreviewBg: "#14171c" }),
  });
