declare const process: { env: { NODE_ENV?: string } };

/**
 * False in a page with no bundler, which has no `process`. The build puts it before every other
 * test of the mode.
 */
export function isDevelopment(): boolean {
  try {
    return process.env.NODE_ENV !== "production";
  } catch {
    // A test of `typeof process` would also fail in a development bundle, where the mode is written
    // in.
    return false;
  }
}
