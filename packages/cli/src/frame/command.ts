/** The flags that `defineCommand` gives every subcommand, besides those for reading the input. */
export interface CommonFlags {
  json?: boolean;
  plot?: string;
  quiet?: boolean;
}
