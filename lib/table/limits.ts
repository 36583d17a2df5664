/** The largest data file. Ten million rows of fifty bytes fit. */
export const MAX_FILE_BYTES = 500_000_000;

/** Rows of a file, empty ones included. */
export const MAX_ROWS = 20_000_000;

export const MAX_COLUMNS = 1_000;

/** Characters in one cell, as in Excel. */
export const MAX_CELL_LENGTH = 32_767;

/** A JSON file is parsed whole, and takes about ten times its size in memory. */
export const MAX_JSON_BYTES = 100_000_000;

/** The parts of a workbook that are read, once unpacked. */
export const MAX_UNPACKED_BYTES = 250_000_000;

/** Rows times columns of a workbook's sheet or of JSON data, which are held in memory whole. */
export const MAX_CELLS = 30_000_000;

/** Distinct failure modes, groups, profile names or status codes in one column. */
export const MAX_LABELS = 1_000;

/** Units on one row. */
export const MAX_COUNT = 1e12;
