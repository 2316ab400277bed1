import type { Meta, StoryObj } from "@storybook/react-vite";
import { expect, waitFor } from "storybook/test";
import { codeOf } from "./support/example";
import { BeforeAndAfter, Welcome } from "./support/Welcome";

export default { title: "Why axiskit" } satisfies Meta;

export const Dashboard: StoryObj = {
  parameters: { ...codeOf("welcome/Prices"), layout: "fullscreen" },
  render: () => <Welcome />,
};

export const OnADarkPage: StoryObj = {
  ...Dashboard,
  name: "On a dark page",
  render: () => <Welcome startsDark />,
};

export const Comparison: StoryObj = {
  name: "Before and after",
  parameters: codeOf("welcome/Comparison"),
  render: () => <BeforeAndAfter />,
};

export const FollowsThePage: StoryObj = {
  ...Dashboard,
  name: "Follows the page",
  tags: ["!dev"],
  async play({ canvas, userEvent }) {
    const ink = () => getComputedStyle(canvas.getByText("Government")).fill;
    const onLight = ink();
    await userEvent.click(canvas.getByRole("checkbox", { name: "Dark page" }));
    await waitFor(() => expect(ink()).not.toBe(onLight));
  },
};
