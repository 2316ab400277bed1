import type { Meta, StoryObj } from "@storybook/react-vite";
import { expect } from "storybook/test";
import { Dashboard } from "./Gallery.stories";
import { Landing } from "./landing/Landing";
import { BeforeAndAfter } from "./support/BeforeAndAfter";
import { codeOf } from "./support/example";
import { resetsToTheFirstView } from "./support/resets";

export default { title: "Why axiskit" } satisfies Meta;

export const StartHere: StoryObj = {
  name: "Start here",
  parameters: { ...codeOf("welcome/Weather"), layout: "fullscreen" },
  render: () => <Landing />,
};

export const Comparison: StoryObj = {
  name: "Before and after",
  parameters: codeOf("welcome/Comparison"),
  render: () => <BeforeAndAfter />,
};

export const SaysItAllOnTheFirstScreen: StoryObj = {
  ...StartHere,
  name: "Says it all on the first screen",
  tags: ["!dev"],
  globals: { page: "dark" },
  async play({ canvas, userEvent }) {
    const LAPTOP_HEIGHT = 680;
    const parts = [
      canvas.getByRole("heading", { name: /React/ }),
      canvas.getByText(/^npm install/),
      canvas.getByRole("figure"),
      canvas.getByRole("link", { name: /gallery/ }),
    ];
    for (const part of parts)
      await expect(part.getBoundingClientRect().bottom).toBeLessThan(LAPTOP_HEIGHT);
    await expect(canvas.getByRole("figure")).toHaveTextContent(/<AxisFrame.*Frost/);
    await userEvent.click(canvas.getByText(/The whole file/));
    await expect(canvas.getByText(/from "d3-scale"/)).toBeVisible();
    await expect(canvas.getByRole("link", { name: "Radar" })).toHaveAttribute(
      "href",
      "./?path=/story/gallery--radar",
    );
  },
};

export const DashboardResetsToTheFirstView: StoryObj = {
  ...Dashboard,
  tags: ["!dev"],
  play: resetsToTheFirstView,
};
