/** The most characters in one row, and so in one cell. It also bounds what an unclosed quote makes a stream hold. */
export const MAX_ROW_LENGTH = 100_000_000;
export const MAX_COLUMNS = 200_000;
/** The most bytes, or characters, read whole. Rows as objects take several times the room of their text. */
export const MAX_WHOLE_SIZE = 268_435_456;
/** The most cells read whole. */
export const MAX_WHOLE_CELLS = 50_000_000;
