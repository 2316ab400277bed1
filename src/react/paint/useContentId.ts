"use client";
import { useId } from "react";

function hashOf(text: string): string {
  let hash = 0;
  for (let i = 0; i < text.length; i++) hash = (Math.imul(hash, 31) + text.charCodeAt(i)) >>> 0;
  return hash.toString(36);
}

/**
 * An id for a gradient or a clip. Ids from `useId` repeat between separately rendered documents,
 * which may share a page. With a hash of the content in the id, two that collide look the same.
 */
export const useContentId = (prefix: string, content: unknown): string =>
  `${prefix}-${useId().replace(/\W/g, "")}-${hashOf(JSON.stringify(content))}`;
