export type Ints = StaticArray<i32>;
export type Floats = StaticArray<f32>;

/** An array of zeros of either type. Nothing is ever freed: the memory goes when its kernel does. */
export function allocate(length: i32): Ints {
  return new StaticArray<i32>(length);
}

/** The address of an entry, for vector instructions. */
export function at(array: Floats, index: i32): usize {
  return changetype<usize>(array) + (usize(index) << 2);
}

export const NO_INTS = changetype<Ints>(0);
export const NO_FLOATS = changetype<Floats>(0);
