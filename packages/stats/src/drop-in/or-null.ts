/** The result, or null where ogive refuses the input. Any other error passes through. */
export function orNull<Result>(compute: () => Result): Result | null {
  try {
    return compute();
  } catch (error) {
    if ((error instanceof TypeError || error instanceof RangeError) && "code" in error) return null;
    throw error;
  }
}
