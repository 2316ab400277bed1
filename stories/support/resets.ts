import type { StoryObj } from "@storybook/react-vite";
import { expect, waitFor } from "storybook/test";

/** Zooms a story's first chart in, and checks that a reset brings back every label. */
export const resetsToTheFirstView: StoryObj["play"] = async ({ canvasElement, userEvent }) => {
  const zoom = canvasElement.querySelector<SVGElement>("[data-part=zoom]")!;
  const labels = () => zoom.ownerSVGElement!.textContent;
  const first = labels();
  zoom.focus();
  await userEvent.keyboard("+++");
  await waitFor(() => expect(labels()).not.toBe(first));
  await userEvent.keyboard("0");
  await waitFor(() => expect(labels()).toBe(first));
};
