type Leaf = Date | ReadonlySet<unknown> | readonly unknown[] | ((...args: never[]) => unknown);

type Paths<Row, Depth extends unknown[]> = Row extends unknown
  ? {
      [Key in keyof Row & (string | number)]-?: NonNullable<Row[Key]> extends Leaf
        ? `${Key}`
        : NonNullable<Row[Key]> extends object
          ? `${Key}.${Depth["length"] extends 4 ? string : Paths<NonNullable<Row[Key]>, [...Depth, 0]>}`
          : `${Key}`;
    }[keyof Row & (string | number)]
  : never;

/** The name of a field of `Row`, with nested fields as `"a.b"`. Any string will do for rows of no known shape. */
export type FieldName<Row> = string extends keyof Row
  ? string
  : [Paths<Row, []>] extends [never]
    ? string
    : Paths<Row, []> & string;
