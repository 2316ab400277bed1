/** An error that is kept to be thrown later. */
export interface Failure {
  error: unknown;
}

/** Computes from `input`, and if that throws, from `fallback` where there is one. */
export function withFallback<Input, Result extends object>(
  compute: (input: Input) => Result,
  input: Input,
  fallback: Input | undefined,
): Result & { failure?: Failure } {
  if (!fallback) return compute(input);
  try {
    return compute(input);
  } catch (error) {
    return { ...compute(fallback), failure: { error } };
  }
}
