/** Defers `build` to the first call and keeps its result, so that importing a module costs nothing. */
export function lazy<T>(build: () => T): () => T {
  let built: { value: T } | undefined;
  return (): T => {
    built ??= { value: build() };
    return built.value;
  };
}
